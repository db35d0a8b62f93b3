-- Twenty-six variables stay alive across calls: more than a machine has registers.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  id(n : Int) : Int { if n < 0 then id(~n) else n fi };

  main() : Object {{
    let a : Int <- id(1), b : Int <- id(a + 1), c : Int <- id(b + 1), d : Int <- id(c + 1),
        e : Int <- id(d + 1), f : Int <- id(e + 1), g : Int <- id(f + 1), h : Int <- id(g + 1),
        i : Int <- id(h + 1), j : Int <- id(i + 1), k : Int <- id(j + 1), l : Int <- id(k + 1),
        m : Int <- id(l + 1), n : Int <- id(m + 1), o : Int <- id(n + 1), p : Int <- id(o + 1),
        q : Int <- id(p + 1), r : Int <- id(q + 1), s : Int <- id(r + 1), t : Int <- id(s + 1),
        u : Int <- id(t + 1), v : Int <- id(u + 1), w : Int <- id(v + 1), x : Int <- id(w + 1),
        y : Int <- id(x + 1), z : Int <- id(y + 1) in {
      say(a*z + b*y + c*x + d*w + e*v + f*u + g*t + h*s + i*r + j*q + k*p + l*o + m*n);
      -- out: 1638
      say(z - y + x - w + v - u + t - s + r - q + p - o + n - m + l - k + j - i + h - g
            + f - e + d - c + b - a);
      -- out: 13
    };
  }};
};
