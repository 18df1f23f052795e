/* Past these, input is refused before memory is spent on it. docs/formats.md lists them. */
#pragma once

#define MOATS_MAX_VERTICES 4000000U
#define MOATS_MAX_ARCS 20000000U
#define MOATS_MAX_FILE_BYTES (1U << 30)
#define MOATS_MAX_NESTING 100U
#define MOATS_MAX_ATTRIBUTES 500U
#define MOATS_MAX_ATTRIBUTES_IN_ALL 40000000U
#define MOATS_MAX_NAME_BYTES 1000U
#define MOATS_MAX_DIGITS 2000U
#define MOATS_MAX_EXPONENT 300U
#define MOATS_MAX_COORDINATE 1e15
