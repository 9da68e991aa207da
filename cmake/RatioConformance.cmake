# ratio_conformance_add_test(), which docs/lit-and-cmake.md describes.
#
# The test is compiled like a *consumer*: a target that is defined at the place of the call, and
# links to LIBRARY. What CMake knows of it goes into a settings file, which run.py turns into
# options. The target check-<name> stands in for the consumer, and holds those facts until then.

cmake_policy(VERSION 3.20)
include("${CMAKE_CURRENT_LIST_DIR}/RatioConformanceConsumer.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/RatioConformancePython.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/RatioConformanceToolchain.cmake")

function(ratio_conformance_add_test)
  set(with_one_value NAME LIBRARY EXPECTED_FAILURES HEADER NAMESPACE)
  set(with_values STD INCLUDE OPTIONS)
  cmake_parse_arguments(PARSE_ARGV 0 arg STRICT "${with_one_value}" "${with_values}")
  if(NOT "${arg_UNPARSED_ARGUMENTS}" STREQUAL "")
    message(FATAL_ERROR "ratio_conformance_add_test: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  list(REMOVE_ITEM arg_KEYWORDS_MISSING_VALUES OPTIONS)
  if(arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "ratio_conformance_add_test: no value for ${arg_KEYWORDS_MISSING_VALUES}")
  endif()

  # cmake_parse_arguments passes over an empty value, and over the first of two, in silence.
  set(keyword "")
  set(index 0)
  while(index LESS ARGC)
    set(word "${ARGV${index}}")
    if(word IN_LIST with_one_value OR word IN_LIST with_values OR word STREQUAL "STRICT")
      set(keyword "${word}")
    elseif(word STREQUAL "" AND NOT keyword MATCHES "^(STRICT|OPTIONS)?$")
      message(FATAL_ERROR "ratio_conformance_add_test: ${keyword} has an empty value.")
    elseif(keyword IN_LIST with_one_value)
      if(NOT word STREQUAL "${arg_${keyword}}" AND NOT "${arg_${keyword}}" STREQUAL "")
        message(WARNING "ratio_conformance_add_test: ${keyword} was given more than once. "
                        "Only the last, '${arg_${keyword}}', is used.")
      endif()
      set(keyword "")
    endif()
    math(EXPR index "${index} + 1")
  endwhile()
  if(NOT DEFINED arg_NAME)
    set(arg_NAME ratio)
  endif()

  # The launcher installs lit there, unless the Python has it.
  set(settings "environment=RATIO_CONFORMANCE_HOME=${CMAKE_BINARY_DIR}/ratio-conformance-tools\n")
  set(out "${CMAKE_CURRENT_BINARY_DIR}/${arg_NAME}-results")
  get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
  if(multi_config)
    string(APPEND out "/$<CONFIG>")
  endif()
  string(APPEND settings "out=${out}\nheader=${arg_HEADER}\n")
  foreach(mode IN LISTS arg_STD)
    string(APPEND settings "argument=--std=${mode}\n")
  endforeach()
  foreach(folder IN LISTS arg_INCLUDE)
    cmake_path(ABSOLUTE_PATH folder)
    string(APPEND settings "argument=--include=${folder}\n")
  endforeach()
  if(DEFINED arg_EXPECTED_FAILURES)
    cmake_path(ABSOLUTE_PATH arg_EXPECTED_FAILURES)
    string(APPEND settings "argument=--expected-failures=${arg_EXPECTED_FAILURES}\n")
  endif()
  if(DEFINED arg_NAMESPACE)
    string(APPEND settings "argument=--namespace=${arg_NAMESPACE}\n")
  endif()
  if(arg_STRICT)
    string(APPEND settings "argument=--strict\n")
  endif()

  set(check "check-${arg_NAME}")
  set(file "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${check}.$<CONFIG>.txt")
  _ratio_conformance_find_python()
  set(command "${RATIO_CONFORMANCE_PYTHON}" "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/run.py" "${file}"
              ${arg_OPTIONS})
  add_test(NAME "${arg_NAME}" COMMAND ${command} COMMAND_EXPAND_LISTS)
  add_custom_target("${check}" COMMAND ${command} COMMAND_EXPAND_LISTS USES_TERMINAL VERBATIM)

  _ratio_conformance_consumer(consumer "${check}" "${arg_LIBRARY}")
  set_property(TARGET "${check}" PROPERTY _RATIO_CONFORMANCE_SETTINGS "${settings}${consumer}")
  if(POLICY CMP0128)
    # Asked at the end of the caller's directory, as this function has policies of its own.
    cmake_language(DEFER CALL cmake_policy GET CMP0128 _ratio_conformance_cmp0128)
  endif()
  _ratio_conformance_defer("${CMAKE_CURRENT_BINARY_DIR}" _ratio_conformance_write_settings
                           "${check}" "${file}")
endfunction()

# CMake builds with the flags, definitions and folders that a directory has at its end.
function(_ratio_conformance_write_settings check file)
  get_property(settings TARGET "${check}" PROPERTY _RATIO_CONFORMANCE_SETTINGS)
  _ratio_conformance_toolchain(toolchain)
  _ratio_conformance_directory(directory "${check}")
  string(APPEND settings "${toolchain}${directory}"
         "cmake_version=${CMAKE_MAJOR_VERSION}.${CMAKE_MINOR_VERSION}\n"
         "cmp0128=${_ratio_conformance_cmp0128}\n")
  # CMake evaluates the content once for each enabled language; only C++'s is wanted.
  file(GENERATE OUTPUT "${file}" CONTENT "${settings}" CONDITION "$<COMPILE_LANGUAGE:CXX>"
       TARGET "${check}")
endfunction()

# A plain DEFER would look up the variables in its arguments only when it makes the call.
function(_ratio_conformance_defer directory command first second)
  cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [==[${directory}]==]
                            CALL ${command} [==[${first}]==] [==[${second}]==])")
endfunction()
