/* The small symbols that the picture, its legend and the lists beside it share. */
#pragma once

#include "model/edit.h"
#include "paint/scene.h"

/* `strength` is 1 for full colour and less for paler. */
void moats_draw_vertex(MoatsScene *scene, MoatsVertexKind kind, MoatsPoint centre, double radius,
                       double strength);

/* The tip of the head is the end of the curve. */
void moats_draw_arrow(MoatsScene *scene, const MoatsCurve *curve, MoatsPen pen, double head_length);

#define MOATS_BUCKET_ASPECT 0.86 /* width over height */

void moats_draw_bucket(MoatsScene *scene, MoatsPoint centre, double height,
                       const MoatsBucketAppearance *appearance);

/* The symbol is an empty bucket with the letter of its kind inside. */
void moats_draw_bucket_symbol(MoatsScene *scene, MoatsPoint centre, double height,
                              MoatsBucketKind kind);

void moats_draw_bucket_letter(MoatsScene *scene, MoatsBucketKind kind, MoatsPoint centre,
                              double size, MoatsColour colour);

/* The badge is a tick for an arc that is kept, and a cross for one that is deleted. */
void moats_draw_verdict_badge(MoatsScene *scene, MoatsPoint centre, double radius, gboolean kept);

void moats_draw_question_badge(MoatsScene *scene, MoatsPoint centre, double radius);

/* Draws text in the box that was found for it. If `backed`, translucent paper goes under it. */
void moats_draw_label(MoatsScene *scene, MoatsBox box, const char *text, MoatsFont font,
                      MoatsColour colour, gboolean backed);
