# Not FindPython3, whose cache entries and imported target would become the parent project's.

# Leaves a Python that is new enough in RATIO_CONFORMANCE_PYTHON, or stops with an error.
function(_ratio_conformance_find_python)
  set(oldest 9)
  set(needed "Python 3.${oldest} or later")
  set(help "${needed}, to run ratio-conformance")

  if(RATIO_CONFORMANCE_PYTHON)
    # No search: this only gives a -D value its type, and makes a relative path absolute.
    find_program(RATIO_CONFORMANCE_PYTHON NAMES python3 DOC "${help}")
    _ratio_conformance_ask_python(version path "${RATIO_CONFORMANCE_PYTHON}")
    if(version VERSION_GREATER_EQUAL "3.${oldest}")
      return()
    elseif(version)
      set(problem "is Python ${version}")
    else()
      set(problem "does not run as a Python")
    endif()
    message(FATAL_ERROR "RATIO_CONFORMANCE_PYTHON (${RATIO_CONFORMANCE_PYTHON}) ${problem}. "
                        "Name ${needed}, or leave it empty to have one found.")
  endif()

  set(versioned "")
  foreach(minor RANGE ${oldest} 30)
    list(PREPEND versioned "python3.${minor}")
  endforeach()
  set(ignored "${CMAKE_IGNORE_PATH}")
  set(rejected "")
  # `python` comes twice, as a folder is left at the first name that it has.
  foreach(names IN ITEMS "python3;python" python ${versioned} py)
    # Before CMake 3.25, the way to find_program's next match is to ignore the last one's folder.
    set(CMAKE_IGNORE_PATH "${ignored}")
    while(TRUE)
      find_program(_ratio_conformance_candidate NAMES ${names} NAMES_PER_DIR
                   NO_CMAKE_FIND_ROOT_PATH)
      set(candidate "${_ratio_conformance_candidate}")
      unset(_ratio_conformance_candidate CACHE)
      cmake_path(GET candidate PARENT_PATH folder)
      if(NOT candidate OR folder IN_LIST CMAKE_IGNORE_PATH)
        break()
      endif()
      list(APPEND CMAKE_IGNORE_PATH "${folder}")
      set(command "${candidate}")
      if(names STREQUAL "py")
        list(APPEND command -3)
      endif()
      _ratio_conformance_ask_python(version path ${command})
      if(version VERSION_GREATER_EQUAL "3.${oldest}")
        # The interpreter itself: a launcher or a shim may choose another one at test time.
        set(RATIO_CONFORMANCE_PYTHON "${path}" CACHE FILEPATH "${help}" FORCE)
        set(RATIO_CONFORMANCE_PYTHON "${path}" PARENT_SCOPE)
        return()
      elseif(version)
        list(APPEND rejected "\n  ${candidate} is Python ${version}")
      else()
        list(APPEND rejected "\n  ${candidate} does not run")
      endif()
    endwhile()
  endforeach()
  list(REMOVE_DUPLICATES rejected)
  message(FATAL_ERROR "ratio-conformance needs ${needed}. Set RATIO_CONFORMANCE_PYTHON."
                      ${rejected})
endfunction()

# The version and the interpreter behind a command. The version is 0 if it fails, as the Windows
# Store's stub does.
function(_ratio_conformance_ask_python version path)
  # Bytes, for UTF-8 in any code page, and in a way that Python 2 can answer too.
  set(program [[import os, sys
text = "%d.%d %s" % (sys.version_info[0], sys.version_info[1], sys.executable)
os.write(1, getattr(os, "fsencode", str)(text))]])
  string(REPLACE "\n" "; " program "${program}") # A shim that is a batch file takes one line.
  execute_process(COMMAND ${ARGN} -c "${program}" RESULT_VARIABLE status OUTPUT_VARIABLE answer
                  ERROR_QUIET ENCODING UTF8 TIMEOUT 60)
  set(${version} 0 PARENT_SCOPE)
  if(status EQUAL 0 AND answer MATCHES "([0-9]+\\.[0-9]+) ([^\r\n]+)$")
    set(${version} "${CMAKE_MATCH_1}" PARENT_SCOPE)
    cmake_path(SET interpreter NORMALIZE "${CMAKE_MATCH_2}")
    set(${path} "${interpreter}" PARENT_SCOPE)
  endif()
endfunction()
