/* Reads the "tour" and the "choices" of a node-link file. */
#pragma once

#include "formats/common/json-tree.h"
#include "model/instance.h"

/* Reads the two members of `graph`, either of which can be NULL. In a file that is not Moats's own,
 * one of another shape is no error: it joins the instance's `graph_extra`. */
gboolean moats_json_read_lecture(MoatsReading *reading, const MoatsJson *graph,
                                 const MoatsJson *tour, const MoatsJson *choices,
                                 MoatsInstance *instance, GError **error);
