/* The card that shows what is known of the optimum, with the controls of the search for it. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_BOUND_CARD (moats_bound_card_get_type())
G_DECLARE_FINAL_TYPE(MoatsBoundCard, moats_bound_card, MOATS, BOUND_CARD, GtkBox)
