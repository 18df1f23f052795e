/* The canvas on which the instance is edited, which turns gestures into the editor's commands. With
 * the property "snapping", vertices snap to a grid. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/canvas.h"

#define MOATS_TYPE_EDIT_AREA (moats_edit_area_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditArea, moats_edit_area, MOATS, EDIT_AREA, GtkBox)

MoatsCanvas *moats_edit_area_get_canvas(MoatsEditArea *self);

/* While drawing, a click adds a vertex and a drag an arc; otherwise they select and move. */
void moats_edit_area_set_drawing(MoatsEditArea *self, gboolean drawing);

/* Highlights a finding and brings it into view. NULL removes the highlights. */
void moats_edit_area_show_finding(MoatsEditArea *self, const GArray *highlights);

/* Selects a vertex or an arc of the run on screen, and brings it into view. */
void moats_edit_area_visit(MoatsEditArea *self, MoatsSubject subject);
void moats_edit_area_open_search(MoatsEditArea *self);

/* These are for the keyboard. A vertex is added in a free place beside the selection. An arc takes
 * two calls: it starts at the selected vertex, and ends at the one selected at the second. */
void moats_edit_area_add_vertex(MoatsEditArea *self);
void moats_edit_area_draw_arc(MoatsEditArea *self);
void moats_edit_area_move_by_step(MoatsEditArea *self, MoatsPoint direction);
void moats_edit_area_reveal_selection(MoatsEditArea *self);

/* Cancels the arc being drawn, or else clears the selection. */
void moats_edit_area_escape(MoatsEditArea *self);
