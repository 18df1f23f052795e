/* The tour of the bad example, for any k and ε. */
#pragma once

#include "model/instance.h"

/* Returns the bad example with its tour. The captions have this instance's steps and numbers. */
MoatsInstance *moats_bad_example_new_with_tour(guint k, const MoatsRational *epsilon);

/* Returns the bad example with another k and ε than `before`, which is one too, and with its tour.
 * Stops that came with Moats are written anew. A user's own move to the like step. */
MoatsInstance *moats_bad_example_change(const MoatsInstance *before, guint k,
                                        const MoatsRational *epsilon);
