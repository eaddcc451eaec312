# Builds one stand-in package for rclpy alone. __init__.py gives the variables.
cmake_minimum_required(VERSION 3.21)
project(${PACKAGE})

find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
foreach(dependency IN LISTS DEPENDENCIES)
  find_package(${dependency} REQUIRED)
endforeach()

# The C++ types would take most of the time, and Python does not use them.
list(FILTER AMENT_EXTENSIONS_rosidl_generate_idl_interfaces EXCLUDE REGEX "_cpp:")
set(CMAKE_INSTALL_RPATH "$ORIGIN;$ORIGIN/../../..")

file(GLOB interfaces RELATIVE "${PROJECT_SOURCE_DIR}" msg/*.msg srv/*.srv action/*.action)
rosidl_generate_interfaces(${PROJECT_NAME} ${interfaces} DEPENDENCIES ${DEPENDENCIES})
include(${INTERFACES}/wheel_folders.cmake)
include(${INTERFACES}/unity_build.cmake)
