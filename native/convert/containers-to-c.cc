#include "convert/bytes.h"
#include "convert/convert.h"

namespace gio {
namespace {

Transfer OfElements(Transfer transfer) {
  return transfer == Transfer::kFull ? transfer : Transfer::kNone;
}

// An array, or a typed array of numbers.
class Elements {
 public:
  explicit Elements(const Napi::Value& value) : array_(value.As<Napi::Object>()) {
    if (value.IsArray())
      size_ = value.As<Napi::Array>().Length();
    else if (value.IsTypedArray())
      size_ = value.As<Napi::TypedArray>().ElementLength();
    else
      throw Misuse{Misuse::kType, "an array", value};
  }

  size_t size() const { return size_; }

  template <typename Visit>
  void Each(Visit visit) const {
    for (uint32_t i = 0; i < size_; i++) {
      try {
        visit(i, array_.Get(i));
      } catch (Misuse& misuse) {
        misuse.path.insert(0, '[' + std::to_string(i) + ']');
        throw;
      }
    }
  }

 private:
  Napi::Object array_;
  size_t size_;
};

void Fill(const Type& element, const Elements& elements, char* memory, Transfer transfer,
          Arena& arena) {
  const ElementConverter* special = extension::converter_of(element);
  elements.Each([&](size_t i, const Napi::Value& item) {
    char* slot = memory + i * element.StorageSize();
    if (special) return special->store(item, slot, arena);
    Transfer each = element.inlined ? Transfer::kNone : OfElements(transfer);
    GIArgument value = ToC(element, item, each, false, arena);
    if (element.inlined && element.gtype == G_TYPE_VALUE && transfer == Transfer::kFull) {
      auto* source = static_cast<GValue*>(value.v_pointer);
      auto* target = g_value_init(reinterpret_cast<GValue*>(slot), G_VALUE_TYPE(source));
      g_value_copy(source, arena.Track<g_value_unset>(target, transfer));
    } else {
      Store(element, value, slot);
    }
  });
}

void CheckFixedSize(const Type& type, size_t count, const Napi::Value& value) {
  if (type.fixed_size >= 0 && count != static_cast<size_t>(type.fixed_size))
    throw Misuse{Misuse::kRange, "an array of " + std::to_string(type.fixed_size) + " elements",
                 value};
}

// Plain arrays of numbers are how node-gtk takes bytes, so they go on working.
ByteView BytesOf(const Napi::Value& value, Arena& arena) {
  if (!value.IsArray()) return ViewOfBytes(value, arena);
  Elements elements(value);
  auto* memory = static_cast<char*>(arena.Allocate(elements.size()));
  Fill(TypeOf(G_TYPE_UCHAR), elements, memory, Transfer::kNone, arena);
  return {reinterpret_cast<guint8*>(memory), elements.size()};
}

void* ByteArrayToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena,
                   size_t& count) {
  ByteView bytes = BytesOf(value, arena);
  CheckFixedSize(type, count = bytes.size, value);
  if (type.kind != Kind::kCArray) {
    if (count > G_MAXINT) throw Misuse{Misuse::kRange, "less than 2 GiB", value};
    GArray* array = g_array_append_vals(g_array_new(TRUE, FALSE, 1), bytes.data, count);
    return arena.Track<g_array_unref>(array, transfer);
  }
  bool measured = type.length_index >= 0 || type.fixed_size >= 0;
  if (!measured && type.zero_terminated && count && memchr(bytes.data, 0, count - 1))
    throw Misuse{Misuse::kType, "bytes without a NUL", value};
  bool lend = measured && !type.zero_terminated && transfer == Transfer::kNone &&
              arena.span() == Arena::kCall;
  return lend ? bytes.data : CopyBytes(bytes, arena, transfer);
}

// C may keep a reference to a table or a pointer array, so these own their elements where they can.
GDestroyNotify DestroyerOf(const Type& type) {
  if (IsHeldByPointer(type) || type.kind == Kind::kUtf8 || type.kind == Kind::kFilename)
    return g_free;
  if (type.kind == Kind::kObject) return g_object_unref;
  if (type.kind == Kind::kVariant)
    return [](gpointer value) { g_variant_unref(static_cast<GVariant*>(value)); };
  if (type.gtype == G_TYPE_VALUE) return [](gpointer value) { g_boxed_free(G_TYPE_VALUE, value); };
  return nullptr;
}

void* SlotToC(const Type& type, const Napi::Value& item, Transfer transfer, Arena& arena) {
  GIArgument value = ToC(type, item, transfer, false, arena);
  if (!IsHeldByPointer(type)) return value.v_pointer;
  return memcpy(arena.Allocate(sizeof value, transfer), &value, sizeof value);
}

void* OwnedSlotToC(const Type& type, const Napi::Value& item, Transfer transfer, Arena& arena) {
  if (!DestroyerOf(type)) return SlotToC(type, item, OfElements(transfer), arena);
  Arena given;
  void* slot = SlotToC(type, item, Transfer::kFull, given);
  given.Commit();
  return slot;
}

GHashTable* NewTable(const Type& type) {
  GDestroyNotify keys = DestroyerOf(*type.key), values = DestroyerOf(*type.element);
  if (type.key->kind == Kind::kUtf8 || type.key->kind == Kind::kFilename)
    return g_hash_table_new_full(g_str_hash, g_str_equal, keys, values);
  if (IsHeldByPointer(*type.key))
    return g_hash_table_new_full(g_int64_hash, g_int64_equal, keys, values);
  return g_hash_table_new_full(nullptr, nullptr, keys, values);
}

void* HashToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena) {
  Napi::Value flat =
      CallHook(Hook::kEntriesOf, {value, Napi::Boolean::New(Env(), !type.key->IsPointer())});
  if (!flat.IsArray()) throw Misuse{Misuse::kType, "a plain object or a Map", value};
  auto entries = flat.As<Napi::Array>();
  GHashTable* table = arena.Track<g_hash_table_unref>(NewTable(type), transfer);
  for (uint32_t i = 0; i < entries.Length(); i += 2) {
    Napi::Value key = entries.Get(i);
    try {
      GDestroyNotify destroy = DestroyerOf(*type.key);
      std::unique_ptr<void, GDestroyNotify> slot(
          OwnedSlotToC(*type.key, key, transfer, arena), destroy ? destroy : +[](gpointer) {});
      void* item = OwnedSlotToC(*type.element, entries.Get(i + 1), transfer, arena);
      g_hash_table_insert(table, slot.release(), item);
    } catch (Misuse& misuse) {
      misuse.path.insert(0, key.IsString() ? '.' + key.ToString().Utf8Value()
                                           : "[entry " + std::to_string(i / 2) + ']');
      throw;
    }
  }
  return table;
}

template <auto Prepend, auto Free, typename List>
void* ListToC(const Type& type, const Elements& elements, Transfer transfer, Arena& arena,
              List* list) {
  std::vector<void*> slots;
  elements.Each([&](size_t, const Napi::Value& item) {
    slots.push_back(SlotToC(*type.element, item, OfElements(transfer), arena));
  });
  for (auto slot = slots.rbegin(); slot != slots.rend(); ++slot) list = Prepend(list, *slot);
  return arena.Track<Free>(list, transfer);
}

void* SequenceToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena,
                  size_t& count) {
  const Type& element = *type.element;
  Elements elements(value);
  CheckFixedSize(type, count = elements.size(), value);
  switch (type.kind) {
    case Kind::kList:
      return ListToC<g_list_prepend, g_list_free, GList>(type, elements, transfer, arena, nullptr);
    case Kind::kSList:
      return ListToC<g_slist_prepend, g_slist_free, GSList>(type, elements, transfer, arena,
                                                            nullptr);
    case Kind::kPtrArray: {
      GPtrArray* array = arena.Track<g_ptr_array_unref>(
          g_ptr_array_new_with_free_func(DestroyerOf(element)), transfer);
      elements.Each([&](size_t, const Napi::Value& item) {
        g_ptr_array_add(array, OwnedSlotToC(element, item, transfer, arena));
      });
      return array;
    }
    default: {
      // Always with a zero element after it, whatever the annotation says.
      bool wrapped = type.kind == Kind::kGArray;
      size_t size = element.StorageSize();
      auto* memory = static_cast<char*>(
          arena.Allocate((count + 1) * size, wrapped ? Transfer::kNone : transfer));
      Fill(element, elements, memory, transfer, arena);
      if (!wrapped) return memory;
      return arena.Track<g_array_unref>(
          g_array_append_vals(g_array_new(TRUE, FALSE, size), memory, count), transfer);
    }
  }
}

}  // namespace

void* ContainerToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena,
                   gssize* length) {
  if (type.kind == Kind::kHash) return HashToC(type, value, transfer, arena);
  size_t count;
  void* container =
      (type.IsByteArray() ? ByteArrayToC : SequenceToC)(type, value, transfer, arena, count);
  if (length) *length = count;
  return container;
}

}  // namespace gio
