/* The CSV format: a list of arcs, as scripts and spreadsheets save it. */
#pragma once

#include "formats/common/format.h"

void moats_write_csv(MoatsWriting *writing);
