/* A search field over the canvas, with the vertices that match. Choosing one activates the action
 * "win.inspect". The field hides when the focus leaves it, as it does on Escape. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/canvas.h"

#define MOATS_TYPE_VERTEX_SEARCH (moats_vertex_search_get_type())
G_DECLARE_FINAL_TYPE(MoatsVertexSearch, moats_vertex_search, MOATS, VERTEX_SEARCH, GtkBox)

/* Adds the field to the GtkOverlay that holds the canvas. */
MoatsVertexSearch *moats_vertex_search_new(MoatsSession *session, MoatsCanvas *canvas);

void moats_vertex_search_open(MoatsVertexSearch *self);
