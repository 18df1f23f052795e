/* Builds the objects of proof.h. This is the entry point of the folder. */
#pragma once

#include "proof/proof.h"

/* Builds the proof for the raise of an iteration, numbered from 1, in about linear time. */
MoatsProof *moats_proof_new(const MoatsRun *run, guint iteration);
/* Lists the arcs that are bad in an iteration's shortest-path tree, lowest first. This also takes
 * about linear time, so for a whole run use summary.h. */
GArray *moats_find_bad_arcs(const MoatsRun *run, guint iteration);
