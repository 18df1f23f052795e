/* Graphviz's DOT language. Nothing that an attribute names is ever opened. */
#pragma once

#include "formats/common/draft.h"

gboolean moats_is_dot(const char *text);
gboolean moats_read_dot(MoatsDraft *draft, const char *text, GError **error);
