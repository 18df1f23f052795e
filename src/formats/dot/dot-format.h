/* The DOT format of Graphviz. No file that an attribute names is ever opened. */
#pragma once

#include "formats/common/format.h"

void moats_write_dot(MoatsWriting *writing);
