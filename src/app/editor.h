/* The selection, and the commands that change the instance through it. Each command is one
 * revision of the document. It knows nothing of pixels.
 *
 * Signals: "changed" (the selection or a setting) and "refused" (const char *message). */
#pragma once

#include "app/document.h"
#include "model/edit.h"
#include "scene/scene.h"

#define MOATS_TYPE_EDITOR (moats_editor_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditor, moats_editor, MOATS, EDITOR, GObject)

MoatsEditor *moats_editor_new(MoatsDocument *document);

/* The latest revision, which the selection's numbers refer to. */
const MoatsInstance *moats_editor_get_instance(MoatsEditor *self);

/* `part` is MOATS_PART_VERTEX or MOATS_PART_ARC. In the order selected. */
const GArray *moats_editor_get_selection(MoatsEditor *self, MoatsPart part);

/* The last of them, or MOATS_NONE. */
guint moats_editor_get_latest(MoatsEditor *self, MoatsPart part);

/* Alone; MOATS_NO_SUBJECT selects nothing. */
void moats_editor_select(MoatsEditor *self, MoatsSubject subject);
void moats_editor_toggle(MoatsEditor *self, MoatsSubject subject);

/* The vertices in an area, with the arcs between them. */
void moats_editor_select_area(MoatsEditor *self, MoatsBox area);

/* The nearest vertex in a direction from the selection, or else the root. */
void moats_editor_select_towards(MoatsEditor *self, MoatsPoint direction, gboolean extend);

/* In turn, the arcs at the vertex that was selected last. */
void moats_editor_select_next_arc(MoatsEditor *self);

/* With an arc from `tail`, unless that is MOATS_NONE. The first vertex is the root. What is added
 * is then selected. */
void moats_editor_add_vertex(MoatsEditor *self, MoatsPoint position, guint tail);
void moats_editor_add_arc(MoatsEditor *self, guint tail, guint head);

/* These apply to what is selected. New vertices take the last role that was set. */
void moats_editor_set_role(MoatsEditor *self, MoatsVertexRole role);
void moats_editor_rename(MoatsEditor *self, const char *name);
void moats_editor_set_cost(MoatsEditor *self, const char *text);
void moats_editor_reverse(MoatsEditor *self);
void moats_editor_delete(MoatsEditor *self);

void moats_editor_set_title(MoatsEditor *self, const char *title);
void moats_editor_set_epsilon(MoatsEditor *self, const char *text);

/* Until the next moats_editor_start_stroke(), each of the two below starts again from the instance
 * as it was then, and all of them together are one revision. Any other change ends the stroke. */
void moats_editor_start_stroke(MoatsEditor *self);
void moats_editor_move(MoatsEditor *self, MoatsPoint shift, double grid);
void moats_editor_nudge_costs(MoatsEditor *self, long notches);

/* The nearest point of a grid, with no more decimals than its step has. */
MoatsPoint moats_snap(MoatsPoint point, double grid);
