/* Instances and numbers from a line of text. A mistake in the text fails the test. */
#pragma once

#include "model/instance.h"

MoatsNumber moats_test_number(const char *text, const MoatsRational *epsilon);

/* The arguments look like ("a b", "r a 1, a s 1/2, s b 2ε"): the terminals, then each arc's tail,
 * head and cost. The root is r and is vertex 0; the others are numbered as they are first named. */
MoatsInstance *moats_test_instance(const char *terminals, const char *arcs);

/* Returns the root and `n_vertices` - 1 Steiner vertices, with no arcs. */
MoatsInstance *moats_test_bare_instance(guint n_vertices);

/* Adds an arc of cost 1. */
void moats_test_join(MoatsInstance *instance, guint tail, guint head);
