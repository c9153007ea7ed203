// Reading and writing the fields of records. The record is in the exchange.
#include <deque>
#include <optional>

#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

struct Place {
  explicit Place(const Napi::Value& field)
      : type(ParseType(field.As<Napi::Object>().Get("type"))),
        offset(field.As<Napi::Object>().Get("offset").As<Napi::Number>().Uint32Value()) {}
  Type type;
  size_t offset;
};

struct Field {
  Type owner;
  std::string label;
  Place place;
  std::optional<Place> length;
};

auto& fields = *new std::deque<Field>;

// (the record's gtype, its name, label, field, the field that holds its length)
Napi::Value PrepareField(const Napi::CallbackInfo& info) {
  Field field{{}, info[2].As<Napi::String>(), Place(info[3]), {}};
  field.owner.gtype = AddressFromJs(info[0]);
  field.owner.name = info[1].As<Napi::String>();
  if (info[4].IsObject()) field.length.emplace(info[4]);
  fields.push_back(std::move(field));
  return Napi::Number::New(Env(), fields.size() - 1);
}

const Field& ExchangedField() { return fields[static_cast<size_t>(runtime.exchange->plan)]; }

char* RecordOf(const Field& field, const Napi::CallbackInfo& info) {
  if (!Exchanged().Is(field.owner.gtype))
    Misuse{Misuse::kType, WithArticle(field.owner.name), info.This()}.Raise(field.label + ": this");
  return static_cast<char*>(Exchanged().address);
}

Napi::Value GetField(const Napi::CallbackInfo& info) {
  const Field& field = ExchangedField();
  char* record = RecordOf(field, info);
  auto load = [&](const Place& place) { return Load(place.type, record + place.offset); };
  gssize length =
      field.length ? IntegerOf(field.length->type, load(*field.length)) : kUnknownLength;
  return ToJs(field.place.type, load(field.place), false, length);
}

// The record gets a copy of a string. The old one is not freed, since its owner is unknown.
Napi::Value SetField(const Napi::CallbackInfo& info) {
  const Field& field = ExchangedField();
  char* record = RecordOf(field, info);
  Arena arena;
  try {
    Store(field.place.type, ToC(field.place.type, info[0], Transfer::kFull, true, arena),
          record + field.place.offset);
  } catch (const Misuse& misuse) {
    misuse.Raise(field.label);
  }
  arena.Commit();
  return {};
}

// (gtype, name, size). The wrapper copies the zeroed record, a boxed one with the type's own
// function.
Napi::Value NewRecord(const Napi::CallbackInfo& info) {
  Type type;
  type.gtype = AddressFromJs(info[0]);
  type.name = info[1].As<Napi::String>();
  type.size = info[2].ToNumber().Uint32Value();
  type.inlined = true;
  Arena arena;
  void* zeroed = arena.Allocate(type.size);
  return G_TYPE_IS_BOXED(type.gtype) ? WrapBoxed(type.gtype, zeroed) : WrapStruct(type, zeroed);
}

const Exports exports{{"newRecord", NewRecord},
                      {"prepareField", PrepareField},
                      {"getField", GetField},
                      {"setField", SetField}};

}  // namespace
}  // namespace gio
