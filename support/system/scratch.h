// A new folder, which goes with all that is in it.
#pragma once

#include <string>
#include <string_view>

namespace cool {

class ScratchFolder {
 public:
  ScratchFolder();  // in $TMPDIR
  explicit ScratchFolder(const std::string& parent);
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::string& path() const { return path_; }

  // Returns the file's path.
  std::string write(const std::string& name, std::string_view contents) const;

 private:
  std::string path_;
};

}  // namespace cool
