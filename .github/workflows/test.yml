name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  wheels:
    name: All tests, on the ROS wheels
    runs-on: ubuntu-24.04
    container: python:3.11-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - run: make demo

  jazzy:
    name: colcon and the launch test, on ROS 2 Jazzy
    runs-on: ubuntu-24.04
    container: ros:jazzy
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
        with:
          path: src/geodf_ros
      - name: Install the dependencies
        run: |
          apt-get update
          # Labs have the last two, and each clashes with one of pip's packages.
          apt-get install -y python3-venv python3-coverage ros-jazzy-pinocchio
          rosdep update --rosdistro jazzy
          rosdep install -y --from-paths src --ignore-src --rosdistro jazzy
          python3 -m venv --system-site-packages .venv
          .venv/bin/pip install --upgrade -r src/geodf_ros/requirements.txt matplotlib mujoco psutil pytest
      - name: Build
        run: |
          source /opt/ros/jazzy/setup.bash
          .venv/bin/python -m colcon build
      - name: Launch, and send a goal
        run: |
          source install/setup.bash
          .venv/bin/python -c "import launch_ros"  # or the test would be skipped
          geodf doctor
          .venv/bin/python -m pytest src/geodf_ros/test/{bringup/test_launch,ros/test_tf}.py
