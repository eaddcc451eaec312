# The manual: `make docs` builds it into site/. It loads nothing from other hosts.
site_name: geodf_ros
site_description: Geodesic motion planning for robot arms, for ROS 2 and Python
strict: true
use_directory_urls: false  # so that site/index.html opens without a server

nav:
  - Overview: index.md
  - Getting started:
      - tutorial.md
      - pick-and-place.md
      - install.md
  - Guides:
      - python.md
      - scenes.md
      - constraints.md
      - following.md
      - viewer.md
      - gazebo.md
      - real-robot.md
      - own-robot.md
      - metrics.md
      - training.md
      - stepping.md
      - extending.md
  - Background:
      - architecture.md
      - method.md
      - paper.md
      - benchmarks.md
      - speed.md
      - tested.md
      - contributing.md
  - Reference:
      - ros-interface.md
      - file-formats.md
      - commands.md
      - glossary.md
      - Python API:
          - api/geodf_ros.md
          - api/client.md
          - api/robot.md
          - api/fields.md
          - api/perception.md
          - api/metrics.md
          - api/training.md
          - api/sim.md

exclude_docs: /hooks/
not_in_nav: /source/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

hooks:
  - docs/hooks/reference.py
  - docs/hooks/repository.py
  - docs/hooks/maths.py

theme:
  name: material
  font: false
  icon:
    logo: material/robot-industrial
  palette:
    primary: blue grey
    accent: deep orange
  features:
    - content.code.copy
    - navigation.footer
    - navigation.sections
    - search.highlight

extra_css: [style.css]

markdown_extensions:
  - admonition
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            docstring_options: {warn_missing_types: false, returns_named_value: false, returns_multiple_items: false}
            docstring_section_style: list
            filters: ["!^_"]
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_root_full_path: false
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
            show_symbol_type_heading: true
            signature_crossrefs: true
