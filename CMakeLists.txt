cmake_minimum_required(VERSION 3.20)
project(ratio-conformance LANGUAGES CXX)

include(cmake/RatioConformance.cmake)

# As a subproject it only defines ratio_conformance_add_test(), and leaves the rest to its parent.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(RATIO_CONFORMANCE_OPTIONS "" CACHE STRING
      "Further options for ratio-conformance run, as a list: --std=all;--strict")
  enable_testing()
  ratio_conformance_add_test(NAME ratio OPTIONS ${RATIO_CONFORMANCE_OPTIONS})
endif()
