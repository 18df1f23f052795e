/* Writes the native format, with one vertex or arc on each line. Loading the text gives exactly the
 * same instance. */
#pragma once

#include "model/instance.h"

void moats_append_instance_json(GString *out, const MoatsInstance *instance);
char *moats_write_json(const MoatsInstance *instance);
