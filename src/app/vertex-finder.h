/* A search field over the canvas, with the vertices that match. Choosing one activates the action
 * "win.inspect". It hides when the keyboard leaves it, and emits "dismissed" on Escape. */
#pragma once

#include "app/player.h"

#define MOATS_TYPE_VERTEX_FINDER (moats_vertex_finder_get_type())
G_DECLARE_FINAL_TYPE(MoatsVertexFinder, moats_vertex_finder, MOATS, VERTEX_FINDER, GtkBox)

/* Call once, before it is shown. */
void moats_vertex_finder_follow(MoatsVertexFinder *self, MoatsPlayer *player);

void moats_vertex_finder_open(MoatsVertexFinder *self);
