#include "codegen/mips/listing.h"

namespace cool::mips {

char* Listing::write(char* to, Address address) {
  to = write(to, address.offset);
  to = write(to, '(');
  to = write(to, address.base);
  return write(to, ')');
}

char* Listing::write(char* to, const Label& label) {
  to = write(to, label.owner);
  if (!label.purpose.empty() || label.number) to = write(to, '.');
  to = write(to, label.purpose);
  return label.number ? write(to, *label.number) : to;
}

void Listing::access(std::string_view mnemonic, Register r, std::int64_t offset, Register base) {
  if (fits_16_bits(offset)) return op(mnemonic, r, Address{offset, base});
  op("li", v1, offset);
  op("addu", v1, v1, base);
  op(mnemonic, r, Address{0, v1});
}

void Listing::branch(const Condition& condition, const Label& target) {
  if (condition.b == zero) return op(condition.holds, condition.a, target);
  op(condition.holds, condition.a, condition.b, target);
}

void Listing::append_to(Listing& whole, std::int64_t frame_size) const {
  std::size_t copied = 0;
  for (const auto [at, sign] : gaps_) {
    whole.write_all(text().substr(copied, at - copied));
    copied = at;
    if (fits_16_bits(frame_size)) {
      whole.op("addiu", sp, sp, sign * frame_size);
    } else {
      whole.op("li", v1, sign * frame_size);
      whole.op("addu", sp, sp, v1);
    }
  }
  whole.write_all(text().substr(copied));
  whole.size_ += size_;
}

}  // namespace cool::mips
