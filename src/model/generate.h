/* Families of instances. All are planar, quasi-bipartite and feasible, and have positions. */
#pragma once

#include "model/instance.h"

#define MOATS_BAD_EXAMPLE_MIN_K 2
#define MOATS_BAD_EXAMPLE_DEFAULT_K 6
#define MOATS_BAD_EXAMPLE_MAX_SHOWN_K 40

/* Builds the paper's Figure 1. Its arc order makes default ties match the paper's walk-through. */
MoatsInstance *moats_generate_bad_example(guint k, const MoatsRational *epsilon);

/* Returns the k for which the bad example equals `instance`, positions included, or else 0. */
guint moats_recognize_bad_example(const MoatsInstance *instance);

/* Puts random arcs and costs on a jittered triangular lattice, about 3.5 arcs for each vertex. */
MoatsInstance *moats_generate_planar(guint n_vertices, guint32 seed);

/* Builds a square grid with arcs both ways at cost 1, so nearly every iteration is a tie. */
MoatsInstance *moats_generate_grid(guint n_vertices, guint32 seed);
