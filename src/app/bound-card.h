/* Searches for the LP's value and the optimum in the background, with progress, a time limit and a
 * way to stop. It gives the player what it finds, and emits "changed" when there is another bound
 * or overlay to show. */
#pragma once

#include "app/player.h"
#include "scene/bound/bound-picture.h"

#define MOATS_TYPE_BOUND_CARD (moats_bound_card_get_type())
G_DECLARE_FINAL_TYPE(MoatsBoundCard, moats_bound_card, MOATS, BOUND_CARD, GtkBox)

void moats_bound_card_follow(MoatsBoundCard *self, MoatsPlayer *player);

/* While wanted, it starts one search by itself for each instance. Otherwise it starts none. */
void moats_bound_card_set_wanted(MoatsBoundCard *self, gboolean wanted);

MoatsOverlay moats_bound_card_get_overlay(MoatsBoundCard *self);
