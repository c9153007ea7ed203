#pragma once

namespace gio {

// Puts `patch` in a slot of a class or an interface, which other threads may be calling through.
template <typename Function>
void PatchSlot(Function*& slot, Function*& original, Function* patch) {
  if (slot == patch) return;
  original = slot;
  __atomic_store_n(&slot, patch, __ATOMIC_SEQ_CST);
}

}  // namespace gio
