# Compile each library as one file, so that its headers are read once and not for each message.
# The generated files of generator_c and typesupport_introspection_cpp clash, and stay apart.
foreach(library
    generator_py typesupport_c typesupport_fastrtps_c typesupport_introspection_c
    typesupport_cpp typesupport_fastrtps_cpp)
  if(TARGET ${PROJECT_NAME}__rosidl_${library})
    set_target_properties(${PROJECT_NAME}__rosidl_${library}
      PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
endforeach()
