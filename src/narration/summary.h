/* A run's numbers in one line of rich text. A run that cannot be shown gives its title instead. */
#pragma once

#include "narration/best-known.h"

/* This space separates the numbers of a result. */
#define MOATS_SUMMARY_GAP "\u2003\u2003"

char *moats_summarize_dual(const MoatsMoment *moment);

/* Tells the tree's cost, the run's lower bound, their ratio, and a better ratio if one is known. */
char *moats_summarize_result(const MoatsRun *run, const MoatsBestKnown *best);
