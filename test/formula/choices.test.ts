import { describe, expect, test } from 'vitest';
import { explain, FormulaError } from '../../src/formula/error.ts';
import { compileCheck, compileFreeFormula } from '../../src/matching/compile.ts';
import { compile, lines, outcome } from './support.ts';

const tex = String.raw;

function refusal(formula, domain?) {
  try {
    compile(formula, domain);
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    return error;
  }
  throw new Error(`${formula} was accepted`);
}

describe('a formula with two meanings gets no verdict, and each meaning gets its own', () => {
  // After the formula stand some of its choices: + for one that holds, and − for one that fails.
  test.each(
    lines`
      \binom{n}{k} \ge \binom{n}{k+1} │ −k as a variable from 0 to n │ +the site’s k
      \binom{n}{m} \le 1 │ −m as a variable from 0 to n
      t^2 \ge t │ −t as a variable over the positive reals │ +the site’s t
      \sum_{i=1}^m i = m(m+1)/2 │ +a product; m as a variable from 1 on
      \pi(n+1) > 3n │ +the number π
      H_n \le 1 \ \ \ \ \ (5) │ −an equation number │ +a factor
      H_n \le 1 (5) │ −an equation number │ +a factor
      H_n \le 1~(4.2). │ −an equation number │ +a factor
      H_n \le 1 \; (9-1) │ −an equation number │ +a factor
      \{\sqrt n\}^2 < 1 │ +the fractional part; outside the frac │ −plain brackets
      (9) \quad H_n \ge 2 │ −an equation number │ +a product
      H_n = \ln n + O(1) \qquad (7) │ +an equation number
      H_n \le n \quad \text{(by induction)} │ +without the remark
      d(n)/n! > 1e-6 │ −a power of ten │ +the number e
      2.5e3 = 2500 │ +a power of ten
      1 > 5E-3 │ +a power of ten
      2 != 2 │ −!= as ≠ │ +a factorial
      n - 1!=0 │ −!= as ≠ │ −a factorial
      \frac32 = 1\big.5 │ −one number │ −a product
      \genfrac{[}{]}{}{}{4}{3} = 4/3 │ −the floor │ +plain brackets
      d(n) = \left[\frac{n!}{e}\right] │ +the nearest integer │ −the floor │ −plain brackets
      \sum_{i=1}^n [n/i] \le n H_n - [n > 2]/3 │ +the floor │ −plain brackets
      \{x\} = x - \lfloor x \rfloor │ +the fractional part; x as a variable over the reals
      {n+1}^2 = n^2 + 2n + 1 │ +the braces as brackets │ −as it is displayed
      2 \left. n + 1 \right. = 2n + 1 │ −the braces as brackets │ +as it is displayed
      8! = 40,320 │ +thousands │ −a decimal comma
      \frac{e}{e-1} \approx 1{,}582 │ −thousands │ +a decimal comma
      \max(1,\!320, 2) = 320 │ −thousands │ +a list
      n^{(2)} = n(n+1) │ −a power │ +a rising factorial │ −a falling factorial
      (n)_2 = n(n-1) │ −a rising factorial │ +a falling factorial
      H_n^{(2)} < 2 │ +a harmonic number of higher order │ −a power
      1 1/4 = 5/4 │ +a mixed number │ −one number
      2\frac12 = 1 │ −a mixed number │ +a product
      2^10 = 1024 │ +one number │ −a product
      2^{10} \approx 1000 │ +the zeros as place holders │ −to the nearest integer
      1 - 1/e > 63% │ +per cent │ −a comment
      1 \ge n % 2 │ +a remainder │ −a comment
      H_n >= 1 │ +>= as \ge
      1/factorial(n) \le 1 │ +the function factorial
      ln(n) <= sqrt(n) │ +ln as \ln; <= as \le; the function sqrt
      \log n + \log 2 \le H_n + 1/5 │ +the natural logarithm │ −the logarithm to base 2
      1/2n \le 1/2 │ +all below the slash │ −from left to right
      \ln 2n < n │ +inside the ln │ +outside the ln
      n + 1 \bmod 2 \le 1 │ +the remainder of all of it │ −the remainder of the last term
      7 = 1 \mod 3 │ +a congruence │ −a remainder
      (2n)!! = 2^n n! \text{ for } n < 3 │ +a double factorial │ −a factorial of a factorial
      \sum_{k=1}^n \frac1k - \frac1{k+1} < 1 │ +inside the \sum
      \prod_{i=1}^n i \, n = n! \, n │ −inside the \prod │ +outside the \prod
      \sum_k \binom nk = 2^n │ +k from 0 to n │ −k from 1 to n
      n! > 2^n \quad n \ge 4 │ +a comma between them │ −a product
      n < 3, \quad H_n < 2 │ +a condition │ −a claim
      \rho_n(\mathrm{Balance}, G) \ge n/2 │ +the nearest symbol
      \rho(\text{ranking}, D_{n+1}) > 1 │ +the nearest symbol
      D_n = !n │ +the number of derangements
      C(n, 2) = n(n-1)/2 │ +a binomial coefficient
      1 + \frac12 + \cdots + \frac1n = H_n │ +the dots as a sum
      1 + 3 + 5 + \dots + (2n-1) = n^2 │ +the dots as a sum
      1 - \frac{1}{1!} + \frac{1}{2!} - \cdots \pm \frac{1}{n!} = d(n)/n! │ +the dots as a sum
      \frac1{n+1} + \frac1{n+2} + ... + \frac1{2n} = H_{2n} - H_n │ +the dots as a sum
      \binom n0 + \binom n1 2 + \binom n2 2^2 + \dots + \binom nk 2^k + \dots + 2^n = 3^n │ +the dots as a sum
      \lceil n/7 \rceil + \lceil (n-1)/7 \rceil + \dots + \lceil (n-m)/7 \rceil = n \text{ for } m = 6 │ +the dots as a sum
      C_n = \binom{2n}{n} - \binom{2n}{n-1} = \binom{2n}{n}/(n+1) │ +a definition of C_n
      (5)\ H_n \ge 2 │ −an equation number │ +a product
      (5) H_n \ge 2 │ −an equation number │ +a product
      H_n \le 1(5) │ −an equation number │ +a factor
      H_n \le 1 \cdots (5) │ −an equation number
      H_n \le 1 \quad [5] │ −an equation number
      2e-1 = 0.2 │ +a power of ten │ −the number e
      1 > 5e-1 │ +a power of ten │ −the number e
      0.1 > 2 e-3 │ +a power of ten │ −the number e
      2!=2 │ −!= as ≠ │ +a factorial
      3!=4 │ +!= as ≠ │ −a factorial
      n!=n+1 │ +!= as ≠ │ −a factorial
      0.1(6) = 1/6 │ +a recurring decimal │ −a product
      1.\overline{142857} = 8/7 │ +a recurring decimal
      H_n < \ln n + 1 \ \ n > 1 │ +a comma between them
      2^n > n^2   n \ge 5 │ +a comma between them │ −a product
      2^n > n^2 \quad [n \ge 4] │ −a condition
      \left[\frac{n}{2}\right]^2 \le n(n-1)/2 │ +the floor │ −plain brackets
      n\left[\frac{n!}{e} + \frac12\right] = n\,d(n) │ +the floor │ −plain brackets
      2^-1 = 0.5 │ +all of -1 in the superscript
      2^(n+1) = 2 \cdot 2^n │ +all of n+1 in the superscript
      2^2n = 4^n │ +all of 2n in the superscript │ −a product
      H_2n \le H_n + 1 │ +all of 2n in the subscript │ −a product
      \sum_{i=1}^10 i = 55 │ +one number │ −as it is displayed
      \log_10 100 = 2 │ +one number
      \sum_{p | n} 1 \le \log_2 n │ +p over the primes │ −p over the whole numbers
      \max_{0 \le x \le 1} x(1-x) = 0 │ +x as a whole number
      x + y = 5 \implies x = 2, y = 3 │ −a claim │ +a condition
      \left(\!\!\binom{n}{2}\!\!\right) = n(n+1)/2 │ +a multiset coefficient │ −a binomial coefficient
      \begin{aligned} H_n &\le n && \text{by induction} \\ &< 2^n && \text{(clear)} \end{aligned} │ +without the remark
      {2n}^2 = 4n^2 │ +the braces as brackets │ −as it is displayed
      {2n}! = (2n)! │ +the braces as brackets │ −as it is displayed
      !n = n!(n-1) + (-1)^n │ +a subfactorial │ −a factorial
      3 | n^3 - n │ +| as “divides”
      (n-3)^+ \ge 0 │ +the positive part
      \sum_{k \ge 0} \binom{n}{2k} = 2^{n-1} │ +k only as far as n
      \begin{aligned} n^2 &\ge n \\ n + 1 &\le 7 \end{aligned} │ −a claim │ +a condition
      n^2 \ge n, \quad 2n = 4 │ −a claim │ +a condition
      n! = n, \quad n = 1 \text{ or } n = 2 │ −a claim │ +a condition
      n(n-1)(n-2) \cdots 1 = n! │ +the dots as a product
    `.map((line) => line.split(' │ ')),
  )('%s', (formula, ...choices) => {
    const expected = choices.map((choice) => [choice.slice(1), choice[0] === '+' ? 'holds' : 'fails']);
    expect(outcome(formula)).toMatchObject(Object.fromEntries(expected));
  });
});

test.each([
  [tex`1 = 1 \textcolor{white}{+ 1}`, 'not part'],
  [tex`1 = \cancel{2}`, 'not part'],
  [tex`1 = 1 \llap{7}`, 'not part'],
  [tex`1 = \raisebox{1ex}{1}`, 'not part'],
  [tex`1 = \mathchoice{1}{2}{2}{2}`, 'not part'],
  [tex`1 = \html@mathml{=}{≠} 2`, 'macro'],
  [tex`1 = 1 \tag*{$+1$}`, 'more than a name'],
  [tex`n! > 2^n \tag{$n \ge 4$}`, 'more than a name'],
  [tex`1 \overset{\sim}{=} 1`, 'more than a name'],
  [tex`\underbrace{n - n}_{= 1} = 0`, 'more than a name'],
  [tex`8 = \overset{3}{2}`, 'above or below'],
  [tex`\genfrac{(}{]}{0pt}{}{3}{2} = 3`, 'Stacked'],
  [tex`\genfrac{|}{|}{}{}{-1}{2} = 1/2`, 'does not display'],
  [tex`{3 \brack 2} = 3`, 'Stacked'],
  [tex`{1 \above 9pt 2} = 0.5`, 'not part'],
  [tex`\begin{aligned} 1 \\ \hline +2 = 3 \end{aligned}`, 'not part'],
  [tex`\begin{aligned} 1 &= 1 \\[-1.5em] &+ 0 \end{aligned}`, 'not part'],
  [tex`\begin{matrix} 1 & 2 \\ 3 & 4 \end{matrix} = 24`, 'matrix'],
  [tex`2^{-1} \equiv 4 \pmod 7`, 'inverse'],
  [tex`3^{-1} \bmod 7 = 5`, 'inverse'],
  [tex`H_4 \equiv 0 \pmod{25}`, 'inverse'],
  [tex`\sum_{i=1}^{6} 1/i \equiv 0 \pmod 7`, 'inverse'],
  [tex`2 = 6:3 = 2`, 'cannot stand'],
  [tex`\lim_{n \to \infty} 1/n = 0`, 'limit'],
  [tex`\sum_{i=0}^\infty 1/i! = e`, 'infinite sum'],
  [tex`H_n \sim \ln n`, 'asymptotic'],
  [tex`1 + 2 + 7 + \cdots + n^n > 0`, 'Dots'],
  [tex`H_n > 1 \text{ for } n > 1, \quad H_n > 2 \text{ for } n > 3`, 'follows this condition'],
  [tex`a_0 := 5, \quad a_n := n, \quad a_{n-1} \ge 0`, 'defined twice'],
  [tex`g(x) := x + n, \quad h(n) := g(1), \quad h(2) = 3`, 'another meaning'],
  [tex`g(n) \le n`, 'no meaning'],
  [tex`H_n`, 'claims nothing'],
])('%s is refused, with nothing to offer', (formula, words) => {
  expect(refusal(formula)).toMatchObject({ message: expect.stringMatching(words), choices: [] });
});

test('a choice after a space keeps it too', () => {
  expect(refusal(tex`$4\nmid n^2+1,\qquad \log n<n$`).choices[0].tex).toBe(
    tex`$4\nmid n^2+1,\qquad \ln n<n$`,
  );
});

test('a choice brackets the whole name of a function', () => {
  const { choices } = refusal(tex`\operatorname{frac}(n/2)^2 < 1`);
  expect(choices[1].tex).toBe(tex`(\operatorname{frac}(n/2))^2 < 1`);
});

test('a choice keeps the rest of what was typed', () => {
  const { choices } = refusal('\\[ \\log  n \\le H_n % known\n \\tag{4} \\]');
  expect(choices[0].tex).toBe('\\[ \\ln  n \\le H_n % known\n \\tag{4} \\]');
});

test('a refusal as text has its place and its choices', () => {
  expect(explain('H_n >= 1', refusal('H_n >= 1'))).toMatch(
    /\nH_n >= 1\n {4}\^\^\nIt may mean:\n.*\n {4}H_n \\ge 1$/,
  );
});

test('π is not a number where it is a rank order', () => {
  expect(refusal(tex`\mu_\pi(G) \le \pi n`).message).toContain('rank order');
});

describe('an everyday letter is the site’s', () => {
  const inPanel = (formula, domain, original) =>
    compileCheck({ tex: formula, for: domain, where: null, constant: null }, { original });
  const inPlayground = (formula) => compileFreeFormula(formula, 'all graphs', null, { withGraph: true });

  test('if the check uses it, or other symbols show the subject', () => {
    expect(inPanel('k^2 \\le n^2', 'n = 1..9', 'k \\le n').symbols).toEqual(['full-rounds']);
    expect(inPanel('k^2 \\le n^2', 'n = 1..9; r = n - k', 'r \\le n').symbols).toEqual(['full-rounds']);
    expect(() => inPanel('k^2 \\le n^2', 'n = 1..9', 'H_n \\le n')).toThrow('On this site k');
    expect(() => inPanel(tex`\binom nk \ge \binom n{k+1}`, 'n = 1..9', 'k \\le n')).toThrow('On this site k');
    expect(outcome(tex`m = t - 1 + \sum_{j \ge t} m(t, j)`, 'n = 1..3; G in normal graphs')).toBe('holds');
    expect(() => compile(tex`\rho_n(\mathrm{Ranking}, D_n) \le \binom{n}{k}`)).toThrow('On this site k');
    expect(() => compile(tex`C_n = \binom{2n}{n}/(n+1)`)).toThrow('On this site C_i');
  });

  test('if the claim only bounds it in the page, where the other reading is offered too', () => {
    expect(inPlayground('m/n \\ge 1 - 1/e')).toMatchObject({
      symbols: ['balance-size'],
      others: [{ label: 'm as a variable from 0 to n' }],
    });
    expect(inPlayground('m \\ge n/2, \\quad m \\le n').where).toBeNull();
    expect(() => inPlayground('mn \\ge n')).toThrow('On this site m');
    expect(() => compile('m \\ge n/2')).toThrow('On this site m');
  });

  test.each(
    lines`
      m \ge (1 - 1/e) n
      f(i) \le 1, \quad x_i \le 1
      \sum_i f(i) = m = S_n
      k \le \lceil (1 - 1/e) n \rceil
      t \le n
      m^2 \le n^2
      2e-1 > 4
      3!=6
      (3)\,n > e
      \max_{1 \le r \le n} r = n
      H_n - H_{n-k} \le 1
      \sum_{i=1}^{k} \frac{1}{n-i+1} \le 1
      \sum_{j=1}^{i} j = i(i+1)/2
      \max_{j \ge i} [m_i(j)] \le 1
      \frac{2e-1}{e} = 2 - 1/e
      n!=n(n-1)!
      \sum_{i=1}^n i^3 = \left[\frac{n(n+1)}{2}\right]^2
      1/[n(n+1)] = 1/n - 1/(n+1)
      \{(1)(2) + n\} 2^{(n+1)} > n^{(n-n)}
      0 < n, \quad H_n < 9
      10 = 2(5)
      [d(n)]^2 \ge 2 (3-3)
    `,
  )('and %s, as a link of the first release has it, is read at once', (formula) => {
    expect(inPlayground(formula).relations.length).toBeGreaterThan(0);
  });
});
