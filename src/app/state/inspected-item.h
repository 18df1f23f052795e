/* The arc, vertex, moat or set that is being inspected, and the report on it for the step on
 * screen. The item stays the same through edits and a change of algorithm.
 *
 * Signals: "changed" (the report has changed), "visited" (the subject was reached by its name or by
 * a link, and so may be out of sight), and "pointed" (something else is pointed at). */
#pragma once

#include "app/state/lesson.h"
#include "narration/inspection.h"

#define MOATS_TYPE_INSPECTED_ITEM (moats_inspected_item_get_type())
G_DECLARE_FINAL_TYPE(MoatsInspectedItem, moats_inspected_item, MOATS, INSPECTED_ITEM, GObject)

MoatsInspectedItem *moats_inspected_item_new(MoatsPlayer *player, MoatsLesson *lesson);

/* The item is active while an inspector is shown and the class is not being asked. An inactive item
 * keeps its subject, but has no report. */
void moats_inspected_item_set_shown(MoatsInspectedItem *self, gboolean shown);
gboolean moats_inspected_item_is_active(MoatsInspectedItem *self);

/* A name, cost or bucket stands for its owner. This clears the item if it cannot be inspected. */
void moats_inspected_item_set(MoatsInspectedItem *self, MoatsSubject subject);
void moats_inspected_item_clear(MoatsInspectedItem *self);
void moats_inspected_item_visit(MoatsInspectedItem *self, MoatsSubject subject);

MoatsSubject moats_inspected_item_get_subject(MoatsInspectedItem *self);

/* What is pointed at, in the picture or the panel, shows in both. That ends when the player moves,
 * so that a resting pointer does not hide the next step. */
void moats_inspected_item_point(MoatsInspectedItem *self, MoatsSubject subject);
MoatsSubject moats_inspected_item_get_pointed(MoatsInspectedItem *self);

/* Returns NULL if the item is inactive or has no subject. The report is valid until "changed". */
const MoatsReport *moats_inspected_item_get_report(MoatsInspectedItem *self);

/* Plays to the step of one of the report's jumps. If the player is there, it replays that step. */
void moats_inspected_item_jump(MoatsInspectedItem *self, guint jump);
