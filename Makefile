# Everything here lives in .venv, on the ROS 2 wheels. docs/install.md has the other routes.

PYTHON ?= python3
VENV ?= .venv
# Many tests wait for other processes, so three at a time suit two cores.
JOBS ?= 3
MINUTES ?= 20
BIN := $(abspath $(VENV))/bin
PIP_INSTALL := "$(BIN)/python" -m pip install --quiet --no-compile
BUILD_INPUTS := setup.py pyproject.toml package.xml requirements.txt \
	$(wildcard geodf_interfaces/*.* geodf_interfaces/*/*.*)

# Keep a sourced ROS installation, or another environment's wheels, out of this one.
ifneq ($(ROS_DISTRO)$(_ROS_WHEELS_BOOTSTRAP_COMPLETE),)
unexport PYTHONPATH LD_LIBRARY_PATH CMAKE_PREFIX_PATH _ROS_WHEELS_BOOTSTRAP_COMPLETE
endif
export AMENT_PREFIX_PATH := $(abspath $(VENV))
export PATH := $(BIN):$(PATH)

.PHONY: help demo install test soak lint docs test-hardware tools

help:  ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/make \1: \2/p' Makefile

demo: $(VENV)/.ros  ## set up what the demo needs, and run it
	"$(BIN)/geodf" demo

install: $(VENV)/.checked  ## set up everything, with training, the viewer and the tests' needs

test: install $(VENV)/.stand-ins  ## set up, and run the tests
	OMP_NUM_THREADS=1 "$(BIN)/python" -m pytest -n $(JOBS) --dist loadfile --no-loadscope-reorder \
		$(PYTEST_ARGS)

soak: install  ## look for the next fault with the stateful test, for MINUTES (20)
	OMP_NUM_THREADS=1 "$(BIN)/python" -m pytest -s test/faults/test_any_order.py --soak $(MINUTES)

lint: $(VENV)/.test  ## run ruff, mypy and the check of the layers
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/lint-imports" --no-cache
	"$(BIN)/mypy"

docs: $(VENV)/.test  ## build the manual into site/; any warning is an error
	NO_MKDOCS_2_WARNING=1 "$(BIN)/mkdocs" build

test-hardware: install  ## run the nodes against Gazebo Classic and libfranka (as root)
	test/hardware/setup.sh
	"$(BIN)/python" -m pytest test/hardware -m hardware -s $(PYTEST_ARGS)

# `geodf doctor` checks the result. It plans one motion, which compiles and caches the kernels.
$(VENV)/.ros: $(BUILD_INPUTS) | $(VENV)/bin/pip tools
	"$(BIN)/python" -m pip install --quiet --editable ".[ros]"
	"$(BIN)/geodf" doctor
	@touch $@

# The full install comes in two parts. The library's own needs and the interfaces' generators come
# first, so that the generators are fetched once, and `make -j2` compiles while pip goes on.
GENERATORS := import tomllib; \
	print(*tomllib.load(open("pyproject.toml", "rb"))["build-system"]["requires"], sep="\n")

$(VENV)/.library: $(BUILD_INPUTS) | $(VENV)/bin/pip tools
	"$(BIN)/python" -c '$(GENERATORS)' >$(VENV)/generators.txt
	$(PIP_INSTALL) --requirement requirements.txt --requirement $(VENV)/generators.txt pytest
	@touch $@

$(VENV)/.test: $(VENV)/.library
	$(PIP_INSTALL) --no-build-isolation --editable ".[ros,test]"
	@touch $@

$(VENV)/.kernels: $(VENV)/.library
	"$(BIN)/python" -c 'import geodf_ros as g, geodf_ros.warm_up as w; w.warm_up(g.load_field("fr3"))'
	@touch $@

$(VENV)/.checked: $(VENV)/.test $(VENV)/.kernels
	"$(BIN)/geodf" doctor
	@touch $(VENV)/.ros $@

# A test would build these when it needs them, and keep the others waiting.
$(VENV)/.stand-ins: $(VENV)/.library
	PYTHONPATH=test "$(BIN)/python" -c "import ros.stand_ins; ros.stand_ins.build_all()"
	@touch $@

$(VENV)/bin/pip: | tools
	$(PYTHON) -m venv $(VENV)

need = @$(1) >/dev/null 2>&1 || { echo "geodf_ros needs $(2)" >&2; exit 1; }
HEADERS := import os, sysconfig; os.stat(sysconfig.get_path("include") + "/Python.h")

tools:
	$(call need,command -v $(PYTHON),$(PYTHON): apt install python3)
	$(call need,$(PYTHON) -c 'import sys; sys.exit(sys.hexversion < 0x30B0000)',Python 3.11 or later: make PYTHON=python3.11)
	$(call need,$(PYTHON) -c 'import ensurepip',Python's venv module: apt install python3-venv)
	$(call need,$(PYTHON) -c '$(HEADERS)',Python's headers: apt install python3-dev)
	$(call need,command -v $(CC),a C compiler ($(CC)): apt install build-essential)
	$(call need,command -v $(CXX),a C++ compiler ($(CXX)): apt install build-essential)
	$(call need,command -v cmake,cmake: apt install cmake)
	$(call need,printf 'cmake version 3.21\n%s\n' "$$(cmake --version | head -n 1)" | sort -CV,cmake 3.21 or later)
	$(call need,test "$$(uname -sm)" = "Linux x86_64",x86-64 Linux for the ROS wheels; see docs/install.md for colcon)
