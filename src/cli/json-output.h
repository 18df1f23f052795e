/* The pieces of JSON that several commands print. A value that is NULL is printed as null. */
#pragma once

#include "formats/common/json-text.h"

/* This separates two members of the top object. */
#define MOATS_NEXT_MEMBER ",\n  "

/* These append `before`, and then one member of an object. An exact number is a string. */
void moats_output_string(GString *out, const char *before, const char *key, const char *text);
void moats_output_exact(GString *out, const char *before, const char *key,
                        const MoatsRational *value);

/* Begins a row with an object that has the arc's "tail" and "head", and leaves the object open. */
void moats_output_begin_arc(GString *out, const MoatsInstance *instance, const MoatsArc *arc);

/* Appends the member "tree" of the top object, with a row for each arc. */
void moats_output_tree(GString *out, const MoatsInstance *instance, const GArray *arcs);

/* These append a member whose value is a list on one line: of ids, or of [tail, head]. */
void moats_output_vertices(GString *out, const char *before, const char *key,
                           const MoatsInstance *instance, const GArray *vertices);
void moats_output_arcs(GString *out, const char *before, const char *key,
                       const MoatsInstance *instance, const GArray *arcs);
