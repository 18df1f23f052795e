/* The GraphML format, including the dialects of yEd and Galant. */
#pragma once

#include "formats/common/format.h"

void moats_write_graphml(MoatsWriting *writing);
