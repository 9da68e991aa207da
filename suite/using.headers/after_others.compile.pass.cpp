// [using.headers]: <ratio> can come after a header that builds on it or could clash with it.
// requirement: inclusion; needs: standard-header; added: 1.1.0

#include <limits> // case
#include <cmath> // case
#include <numeric> // case
#include <utility> // case
#include <algorithm> // case
#include <chrono> // case
#include <mutex> // case
#include <thread> // case
#include <condition_variable> // case
#include <shared_mutex> // case

#include <ratio>
