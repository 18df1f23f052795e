/* Families of instances. All are planar, quasi-bipartite and feasible, and have positions. */
#pragma once

#include "model/instance.h"

#define MOATS_BAD_EXAMPLE_MIN_K 2
#define MOATS_BAD_EXAMPLE_DEFAULT_K 6
#define MOATS_BAD_EXAMPLE_MAX_SHOWN_K 40

/* The paper's Figure 1, with arcs in the order that makes default ties follow its account. */
MoatsInstance *moats_generate_bad_example(guint k, const MoatsRational *epsilon);

/* The k for which that gives these vertices, places, arcs and costs, or 0. */
guint moats_recognize_bad_example(const MoatsInstance *instance);

/* Random arcs and costs on a shaken triangular lattice: about 3.5 arcs to a vertex. */
MoatsInstance *moats_generate_planar(guint n_vertices, guint32 seed);

/* A square grid with arcs both ways at cost 1, so nearly every iteration is a tie. */
MoatsInstance *moats_generate_grid(guint n_vertices, guint32 seed);
