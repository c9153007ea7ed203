#include <algorithm>

#include "convert/bytes.h"
#include "convert/convert.h"

namespace gio {
namespace {

GIArgument FromSlot(const Type& type, void* slot) {
  return IsHeldByPointer(type) && slot ? Load(type, slot) : PointerArgument(slot);
}

void ReleaseSlot(const Type& type, void* slot) {
  IsHeldByPointer(type) ? g_free(slot) : Release(type, PointerArgument(slot), Transfer::kFull);
}

bool HoldsSlots(const Type& type) {
  return type.kind != Kind::kCArray && type.kind != Kind::kGArray;
}

ByteView MemoryOf(const Type& type, void* container, gssize length) {
  if (!container) return {nullptr, 0};
  if (type.kind == Kind::kCArray)
    return {static_cast<guint8*>(container), CountElements(type, container, length)};
  auto* array = static_cast<GArray*>(container);
  return {reinterpret_cast<guint8*>(array->data), array->len};
}

template <typename Visit>
void EachStored(const Type& type, void* container, gssize length, Visit visit) {
  auto [memory, count] = MemoryOf(type, container, length);
  for (size_t i = 0; i < count; i++)
    visit(Load(*type.element, memory + i * type.element->StorageSize()));
}

template <typename Visit>
void EachSlot(const Type& type, void* container, Visit visit) {
  if (type.kind == Kind::kPtrArray) {
    auto* array = static_cast<GPtrArray*>(container);
    for (guint i = 0; array && i < array->len; i++) visit(array->pdata[i]);
  } else if (type.kind == Kind::kList) {
    for (auto* link = static_cast<GList*>(container); link; link = link->next) visit(link->data);
  } else {
    for (auto* link = static_cast<GSList*>(container); link; link = link->next) visit(link->data);
  }
}

template <typename Visit>
void EachPair(void* table, Visit visit) {
  if (!table) return;
  GHashTableIter iterator;
  g_hash_table_iter_init(&iterator, static_cast<GHashTable*>(table));
  for (void *key, *value; g_hash_table_iter_next(&iterator, &key, &value);) visit(key, value);
}

Napi::Value HashToJs(const Type& type, void* table) {
  Napi::Object object = Napi::Object::New(Env());
  EachPair(table, [&](void* key, void* value) {
    // Defined, not assigned, so that "__proto__" stays data.
    object.DefineProperty(Napi::PropertyDescriptor::Value(
        ToJs(*type.key, FromSlot(*type.key, key)).ToString(),
        ToJs(*type.element, FromSlot(*type.element, value)), napi_default_jsproperty));
  });
  return object;
}

// Frees the elements, and unsets any free function of the container so that none is freed twice.
void ReleaseElements(const Type& type, void* container, gssize length) {
  const Type& element = *type.element;
  if (HoldsSlots(type)) {
    EachSlot(type, container, [&](void* slot) { ReleaseSlot(element, slot); });
    if (type.kind == Kind::kPtrArray)
      g_ptr_array_set_free_func(static_cast<GPtrArray*>(container), nullptr);
  } else if (element.IsPointer()) {
    EachStored(type, container, length,
               [&](GIArgument item) { Release(element, item, Transfer::kFull); });
    if (type.kind == Kind::kGArray)
      g_array_set_clear_func(static_cast<GArray*>(container), nullptr);
  }
}

}  // namespace

size_t CountElements(const Type& type, const void* c_array, gssize length) {
  if (length >= 0) return length;
  if (type.fixed_size >= 0) return type.fixed_size;
  // A negative length is C's way to say "up to the terminator", or that the call failed.
  if (!type.zero_terminated && !type.IsByteArray()) return 0;
  size_t size = type.element->StorageSize(), count = 0;
  auto* element = static_cast<const char*>(c_array);
  for (; std::any_of(element, element + size, [](char byte) { return byte; }); element += size)
    count++;
  return count;
}

Napi::Value ContainerToJs(const Type& type, void* container, gssize length) {
  if (type.kind == Kind::kHash) return HashToJs(type, container);
  if (type.IsByteArray()) {
    ByteView bytes = MemoryOf(type, container, length);
    return CopyToBuffer(bytes.data, bytes.size);
  }
  Napi::Array array = Napi::Array::New(Env());
  uint32_t count = 0;
  auto append = [&, special = extension::converter_of(*type.element)](GIArgument item) {
    array.Set(count++, special ? special->to_js(item.v_pointer) : ToJs(*type.element, item));
  };
  if (HoldsSlots(type))
    EachSlot(type, container, [&](void* slot) { append(FromSlot(*type.element, slot)); });
  else
    EachStored(type, container, length, append);
  return array;
}

void SinkElements(const Type& type, void* container, gssize length) {
  const Type& element = *type.element;
  if (element.kind != Kind::kVariant && element.kind != Kind::kObject) return;
  auto sink = [&](void* item) { return item && Sink(element, item); };
  if (type.kind == Kind::kHash)
    EachPair(container, [&](void*, void* item) { sink(item); });
  else if (HoldsSlots(type))
    EachSlot(type, container, sink);
  else
    EachStored(type, container, length, [&](GIArgument item) { sink(item.v_pointer); });
}

void ReleaseContainer(const Type& type, void* container, Transfer transfer, gssize length) {
  // A table frees its own entries, and what C gives is often one more reference to a table in use.
  bool owns_elements = type.kind == Kind::kHash || type.IsByteArray();
  if (transfer == Transfer::kFull && !owns_elements) ReleaseElements(type, container, length);
  switch (type.kind) {
    case Kind::kCArray: return g_free(container);
    case Kind::kPtrArray: return g_ptr_array_unref(static_cast<GPtrArray*>(container));
    case Kind::kList: return g_list_free(static_cast<GList*>(container));
    case Kind::kSList: return g_slist_free(static_cast<GSList*>(container));
    case Kind::kHash: return g_hash_table_unref(static_cast<GHashTable*>(container));
    default: return g_array_unref(static_cast<GArray*>(container));
  }
}

}  // namespace gio
