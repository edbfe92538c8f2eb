package adopting.testing;

/** The Python of {@link RandomYaml}: every operator, function and statement that is read. */
final class PythonGrammars {
  /**
   * I is an integer, F a float, B a truth value, S a string, L a list, U a set, D a dictionary, R a
   * cost.
   */
  private static final String EXPRESSIONS =
      """
      v x
      v y
      v z
      k 0
      k 1
      k 2
      k 3
      k 7
      k (-2)
      k 0x1f
      k 0b11
      k 1_0
      i <v>
      i <v>
      i <k>
      i t
      i level
      i hour // 60
      I (<I> + <I> - <I>)
      I (<I> * <i>)
      I (<I> // (abs(<I>) + 1))
      I (<I> % -3)
      I (<I> % 4)
      I (<i> ** 2)
      I pow(<i>, 2)
      I (-<I>)
      I (~<I>)
      I (<I> & <I>)
      I (<I> | <I> ^ <I>)
      I (<I> << (<I> % 3))
      I (<I> >> 1)
      I (<B> + <B>)
      I (<I> if <B> else <I>)
      I (<I> or <I>)
      I (<I> and <I>)
      I int(<F>)
      I round(<F>)
      I min(<I>, <I>)
      I max(<L>, default=<k>)
      I min([<I>, *<L>])
      I sum(<L>)
      I sum(<L>, <I>)
      I sum(<U>)
      I len(<L>)
      I len(<U>)
      I len(<S>)
      I len(<D>)
      I <L>.count(<I>)
      I [<i>, <v>, 0, 1, 2].index(z)
      I [<I>, <I>, <I>][z]
      I (<L> + [4])[0]
      I [[1, 2, 3], [4, 5, <I>]][y % 2][z - 1]
      I <D>.get(<I>, <k>)
      I {'red': <I>, 'green': 2, 'b_12': 3}[c]
      I {(0, 0): 5, (1, 2): <I>}.get((y, z), 1)
      I {x: 1, y: 2, 0: 3}[y]
      I <S>.count('e')
      I <S>.find('r')
      I (<S> + 'e').index('e')
      I ord((<S> + 'a')[0])
      I int(str(<v> + <k>))
      I int(('7_' + c).split('_')[0])
      I divmod(<I>, 3)[y % 2]
      I next((n for n in <L> if n > <i>), <k>)
      I sum(n * m for n, m in zip([<I>, <I>, 2], (<i>, 3)))
      I sum(j * n for j, n in enumerate([<I>, <I>], 1))
      I sum(m for n, m in <D>.items() if n != <i>)
      I sum(n == m for n, m in itertools.combinations([x, y, z], 2))
      I sum(n < m for n, m in itertools.product([x, <i>], repeat=2))
      I sum(n - 2 * m for n, m in itertools.permutations([x, y, 1], 2))
      I max((x, <i>), (y, <i>))[1]
      I sorted([<i>, y, 1], reverse=True)[1]
      I math.floor(<F>)
      I math.ceil(<F>)
      I math.trunc(<F>)
      I math.gcd(<I>, <I>)
      I math.lcm(<i>, 4)
      I math.isqrt(abs(<I>))
      I math.comb(abs(<i>) % 9, z)
      I math.factorial(<I> % 5)
      I (math.perm(abs(<i>) % 6, z) + math.perm(z))
      I bin(<I>).count('1')
      I dict(red=<I>, green=2).get(c, 0)
      I sum(map(int, <L>))
      I (3 * (<i> in [n for n in <l> if <v>]))
      I math.prod([<i>, <i>, 2])
      f w
      f 0.5
      f 0.1
      f 2.75
      f <v>
      F (<F> + <F>)
      F (<F> * <f>)
      F (<I> / 4)
      F (<F> / 3)
      F (<F> - <I>)
      F abs(<F>)
      F float(<I>)
      F round(<F>, 1)
      F (<F> % 2)
      F (<F> // 0.5)
      F max(<F>, <I>)
      F math.sqrt(abs(<F>))
      F math.fabs(<F>)
      F math.fmod(<F>, 2)
      F math.copysign(<F>, <i> + 0.5)
      F (<F> if <B> else <f>)
      F float('1.5')
      R <I>
      R <I>
      R <F>
      R <B>
      R (<I> if <B> else inf)
      R (float('inf') if <B> else <F>)
      R (math.inf if <B> else 0)
      R (10000000000 if <B> else abs(<F>) ** 0.5)
      R (10 ** 20 * <B> + <I>)
      R (1e30 if <B> else <F>)
      R math.exp(<f>) + math.log(abs(<F>) + 1) + math.log(z + 1, 3)
      R math.log2(z + 1) + math.log10(abs(<F>) + 2) + math.pow(z, 1.5)
      R math.sin(<F>) * math.cos(<F>) + math.tan(<f>) + math.pi
      R math.asin(z / 2) + math.acos(w / 4) + math.atan(<F>) + math.atan2(<I>, <i>)
      R math.sinh(<f>) + math.cosh(<f>) + math.tanh(<F>) + math.e + math.tau
      R math.hypot(<F>, <I>) + math.dist((x, y), (<F>, 1))
      R math.degrees(<f>) + math.radians(<I>) + math.fsum([<F>, <F>])
      R math.log1p(abs(<F>)) + math.expm1(<f>) + math.exp2(<f>) + math.cbrt(<F>)
      R math.asinh(<F>) + math.acosh(abs(<I>) + 1) + math.atanh(w / 2)
      b (<v> == <i>)
      b (<v> < <i>)
      b flag
      b True
      b (c == 'red')
      B (<I> == <I>)
      B (<I> != <I>)
      B (<I> < <I> <= <I>)
      B (<F> >= <F>)
      B (<B> and <B>)
      B (<B> or <B>)
      B (not <B>)
      B (<B> & <B>)
      B (<B> | <B>)
      B (<B> ^ <B>)
      B bool(<L>)
      B (not <S>)
      B (<I> in <L>)
      B (<I> not in <U>)
      B (<I> in <D>)
      B (<S> in <S>)
      B (<S> == <S>)
      B (<S> < <S>)
      B ((x, y) in [(0, 1), (<i>, 2)])
      B ((x, <i>) <= (y, <i>))
      B (<L> == <L>)
      B (<U> <= <U>)
      B (<U> == <U>)
      B all(n > <i> for n in <L>)
      B any([n == <i> for n in <L>])
      B <S>.startswith(('r', 'b'))
      B <S>.endswith(<s>)
      B <S>.isdigit()
      B <S>.isalpha()
      B (<D>.get(<i>) is None)
      B <U>.issubset(<L>)
      B <U>.issuperset(<L>)
      B <U>.isdisjoint(<L>)
      B math.isclose(<F>, <F>, abs_tol=0.3)
      B math.isinf(<F>)
      B math.isnan(<F>)
      B math.isfinite(<F>)
      s c
      s c
      s 'red'
      s 'e'
      s '12'
      s ''
      S (<S> + <S>)
      S (<S> + 'z')[-1]
      S <S>[1:]
      S <S>[::-1]
      S <S>[:z]
      S <S>.upper()
      S <S>.lower()
      S <S>.strip('rd')
      S <S>.lstrip('g')
      S <S>.rstrip('2')
      S <S>.replace('e', 'o')
      S <S>.split('_')[-1]
      S (<S> if <B> else <S>)
      S str(<v>)
      S chr(100 + <v>)
      S bin(<i>)
      S (<s> * z)
      S '-'.join([<s>, <s>])
      S max(<S>, <s>)
      S ['red', 'pink', 'b'][z]
      l [x, y, z]
      l [<i>, <i>]
      l [1, 2, 2]
      l []
      l seen
      L [<I> + n for n in <L>]
      L [n for n in <L> if <B> or n > 1]
      L [n * m for n in <l> for m in range(2) if n != m]
      L [n for n in <L> if <I>]
      L list(map(abs, <L>))
      L list(filter(None, <L>))
      L list(filter(math.floor, <L>))
      L (<L> + <L>)
      L (<l> * 2)
      L list(range(z))
      L list(range(5, <i> % 3, -2))
      L sorted(<L>)
      L sorted(<U>)
      L list(reversed(<L>))
      L <L>[1:]
      L <L>.copy()
      L (<L> if <B> else <L>)
      L list(tuple(<L>))
      L [ord(n) % 5 for n in <s>]
      L sorted(<D>.values())
      L sorted(<D>.keys())
      u {x, y, z}
      u {1, <i>}
      u set()
      U set(<L>)
      U {n % 2 for n in <L>}
      U {n for n in <l> if <i>}
      U <U>.copy()
      U (<U> | <U>)
      U (<U> & <U>)
      U (<U> - <U>)
      U (<U> ^ <U>)
      U <U>.union(<L>)
      U <U>.intersection(<L>)
      U <U>.difference(<L>)
      d {0: 4, 1: <i>}
      d {}
      d counts
      D {n: <I> for n in range(3)}
      D {n: 1 for n in <L>}
      D dict(zip([0, 2], [<I>, <I>]))
      D {n: n for n in range(3) if n != <v>}
      D <D>.copy()
      """;

  /**
   * A is a statement, and J one inside a loop. A block is in guillemets, and a tilde ends a line.
   */
  private static final String STATEMENTS =
      """
      a t += <I>
      a t -= <I>
      a t = <I> % 9
      a t ^= <i>
      a t, e = e, t + 1
      a e = t = <i>
      a pass
      a seen.append(<i>)
      a seen += [<i>]
      a seen.extend((y, 1))
      a counts[<v>] = counts.get(<v>, 0) + 1
      a counts[1] = <I>
      a loads[z] += <I>
      a loads[<I> % 3] = <i>
      a taken.add(<i>)
      a taken.update(<l>)
      a taken |= <u>
      a seen.sort()
      a seen.reverse()
      a groups[z].append(<i>)
      a seen.append(5); seen.remove(5)
      a seen.append(y); t += seen.pop(0)
      A <a>
      A <A>~<A>
      A if <B>:«<A>»
      A if <I>:«<A>»
      A if <B>:«<A>»~elif <B>:«<A>»~else:«<A>»
      A if <B>:«return <R>»
      A for e in list(<L>):«<J>~<A>»
      A for e in range(3):«<J>~<J>»~else:«<A>»
      A for j, e in enumerate([x, y]):«t += j * e~<J>»
      A for e in list(counts):«t += e»
      j t += e
      j if e > t:«t = e»
      j if e == <v>:«break»
      j if e == <v>:«continue»
      J <A>
      J <J>~<J>
      J if <B>:«<J>»~else:«<J>»
      J if <B>:«<A>~break»
      J if e < <I>:«<A>~continue»
      J if e == <i>:«return <I>»
      """;

  /** W is a body over the long list {@code vs}, and T a total of it. */
  static final Grammar WIDE =
      new Grammar(
          """
      k 1
      k 2
      k 3
      k 5
      p 0
      p 1
      p 2
      h inf
      h 1000
      h 1e15
      h 10 ** 20
      T sum(vs)
      T sum(j % 4 * v for j, v in enumerate(vs))
      T vs.count(<p>)
      T len([v for v in vs if v > <p>])
      T sum(<k> for v in vs if v == <p>)
      T sum([4, 0, 7][v] for v in vs)
      T sum({0: 2}.get(v, 1) for v in vs)
      T sum(v & 1 for v in vs)
      T sum(vs[j] * <k> for j in range(0, len(vs), 2))
      W return 0 if <T> <= 6 * <k> else <h>
      W return 0.5 * max(0, <T> - 4 * <k>)
      W return (<T> - 9) ** 2
      W return 0 if all(vs.count(j) <= 3 + <k> for j in range(3)) else inf
      W return inf if any(sum(v == j for v in vs) > 4 + <k> for j in range(3)) else <T>
      W return sum(math.sqrt(v + j) for j, v in enumerate(vs))
      W return sum(v / 3 for v in vs)
      W return math.sqrt(<T>)
      W return sum(v == vs[j - 1] for j, v in enumerate(vs))
      W return len(set(vs)) + max(vs)
      W return <T> ^ <T>
      W t = 0~for v in vs:«if v == <p>:«t += <k>»~elif v:«continue»~t += 1»~return 0 if t <= 8 * <k> else <h>
      W for j in range(3):«if vs.count(j) > 4 + <k>:«return inf»»~return <T>
      W n = {}~for v in vs:«n[v] = n.get(v, 0) + 1»~return sum(max(0, m - <k>) for m in n.values())
      W n = [0] * 3~for j, v in enumerate(vs):«n[v] += j»~return max(n) - min(n)
      W t = 0~for j, v in enumerate(vs):«if v * j > t:«t = v * j»»~return t
      W t = 0~for v in vs:«if v == <p>:«break»~t += v»~return t
      """);

  static final Grammar NARROW = new Grammar(EXPRESSIONS + STATEMENTS);

  private PythonGrammars() {}
}
