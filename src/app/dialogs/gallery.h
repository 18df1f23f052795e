/* A window of examples to choose from. It emits "chosen" (const MoatsInstance *) and then closes
 * itself. A handler that keeps the instance takes a reference. */
#pragma once

#include <adwaita.h>

#define MOATS_TYPE_GALLERY (moats_gallery_get_type())
G_DECLARE_FINAL_TYPE(MoatsGallery, moats_gallery, MOATS, GALLERY, AdwWindow)

/* The gallery is modal over `parent`. The caller presents it. */
MoatsGallery *moats_gallery_new(GtkWindow *parent);
