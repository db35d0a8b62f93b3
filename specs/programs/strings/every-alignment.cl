-- Cutting and joining are right at every offset and length within a few words.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let text : String <- "abcdefghijklm", size : Int, right : Int in {
      while size <= text.length() loop {
        let whole : String <- text.substr(0, size), cut : Int in while cut <= size loop {
          if whole.substr(0, cut).concat(whole.substr(cut, size - cut)) = whole
            then right <- right + 1 else line(whole) fi;
          cut <- cut + 1;
        } pool;
        size <- size + 1;
      } pool;
      say(right);  -- out: 105
    };
  }};
};
