import { create } from "zustand";

export const useGallery = create<{ readonly open: boolean }>(() => ({ open: false }));

export function setGalleryOpen(open: boolean): void {
  useGallery.setState({ open });
}
