#pragma once

namespace gio {

// Puts `guard` in a slot of a class or an interface, which other threads may be calling through.
template <typename Function>
void PatchSlot(Function*& slot, Function*& original, Function* guard) {
  if (slot == guard) return;
  original = slot;
  __atomic_store_n(&slot, guard, __ATOMIC_SEQ_CST);
}

}  // namespace gio
