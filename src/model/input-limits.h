/* Limits past which input is refused before memory is spent on it. The manual lists them. */
#pragma once

/* A fuzzer gets limits that its short inputs can reach, and loses no time on "Nodes 1999999". */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
#define MOATS_MAX_VERTICES 200U
#define MOATS_MAX_ARCS 400U
#else
#define MOATS_MAX_VERTICES 2000000U
#define MOATS_MAX_ARCS 20000000U
#endif

#define MOATS_MAX_FILE_BYTES (3U << 29) /* more than the largest generated instance takes */
#define MOATS_MAX_GZIP_RATIO 200U
#define MOATS_MAX_NESTING 100U
#define MOATS_MAX_JSON_VALUES 10000000U /* in one vertex, in one edge, or in all the rest */
#define MOATS_MAX_ATTRIBUTES 500U
#define MOATS_MAX_ATTRIBUTES_IN_ALL 40000000U
#define MOATS_MAX_KEPT_BYTES (1U << 30) /* of attributes, with defaults written out */
#define MOATS_MAX_VALUE_BYTES 10000000U
#define MOATS_MAX_NAME_BYTES 1000U
#define MOATS_MAX_DIGITS 2000U
#define MOATS_MAX_EXPONENT 300U
#define MOATS_MAX_COORDINATE 1e15
