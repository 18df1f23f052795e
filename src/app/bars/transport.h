/* The bar with the buttons that step and play, the timeline and the menu of speeds. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_TRANSPORT (moats_transport_get_type())
G_DECLARE_FINAL_TYPE(MoatsTransport, moats_transport, MOATS, TRANSPORT, GtkBox)
