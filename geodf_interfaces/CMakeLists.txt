cmake_minimum_required(VERSION 3.21)
project(geodf_interfaces)

find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
find_package(builtin_interfaces REQUIRED)
find_package(geometry_msgs REQUIRED)
find_package(shape_msgs REQUIRED)
find_package(std_msgs REQUIRED)
find_package(trajectory_msgs REQUIRED)

file(GLOB interfaces RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
  msg/*.msg srv/*.srv action/*.action)
rosidl_generate_interfaces(${PROJECT_NAME} ${interfaces}
  DEPENDENCIES builtin_interfaces geometry_msgs shape_msgs std_msgs trajectory_msgs)
include(wheel_folders.cmake)
if(PINNED_GENERATORS)  # setup.py says so; the output of other versions might clash
  include(unity_build.cmake)
endif()

ament_export_dependencies(rosidl_default_runtime)
ament_package()
