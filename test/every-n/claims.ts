import { lines } from '../formula/support.ts';

export const TRUE_CLAIMS = lines`
  \rho_n(\mathrm{Ranking}, D_n) \ge 0.632 n
  \rho_n(\mathrm{Ranking}, D_n) \le \rho_{f,n}(\mathrm{Balance}, D_n)
  \ln n < H_n \le 1 + \ln n
  \frac{1}{24(n+1)^2} < H_n - \ln(n + 1/2) - \gamma < \frac{1}{24 n^2}
  \sqrt{2 \pi n} (n/e)^n < n! \le e \sqrt{n} (n/e)^n
  \binom{2n}{n} \ge \frac{4^n}{2n}
  (1 - 1/n)^n < 1/e
  d(n) = \lfloor n!/e + 1/2 \rfloor
  d(n+1) = (n+1) d(n) + (-1)^{n+1}
  \lfloor n/3 \rfloor + \lfloor (n+1)/3 \rfloor + \lfloor (n+2)/3 \rfloor = n
  \sum_{k=1}^{n} k \cdot k! = (n+1)! - 1
  \sum_{k=1}^{n} H_k = (n+1) H_n - n
  \sum_{k=1}^{n} \frac{k}{2^k} < 2
  \sum_{k=1}^{n} \frac{1}{k^2} < \pi^2/6
  \sum_{k=0}^{n} \frac{1}{k!} < e
  \prod_{k=1}^{n} (1 + 1/k) = n + 1
  \prod_{k=1}^{n} \frac{2k-1}{2k} < \frac{1}{\sqrt{3n}}
  H_{2n} - H_n < \ln 2
  n + 1 < 2 \cdot 2^{\sqrt{n}}
  (n - 10^6 - 1/2)^2 > 0.2
  (\sqrt{n + 1} - 1)(\sqrt{n + 1} + 1) = n
  \sum_{k=2}^{n} 3 k^{-2} < \pi^2/2 - 3
  \sum_{i=1}^{n} \sum_{j=1}^{i} \frac{1}{j^3} = (n+1) \sum_{k=1}^{n} \frac{1}{k^3} - \sum_{k=1}^{n} \frac{1}{k^2}
  k^2 \le 2^k, \quad k \ge 4
`;

/** Each with its first counterexample. */
export const FALSE_CLAIMS = lines`
  \rho_n(\mathrm{Ranking}, D_n) \ge 0.634 n ⇒ 141
  H_n < 6 ⇒ 227
  H_n < 20 ⇒ 272400600
  \ln n < 15 ⇒ 3269018
  n! < 100^n ⇒ 269
  \lfloor n/1000 \rfloor = 0 ⇒ 1000
  \max(n, 700) = 700 ⇒ 701
  (n - 500)^2 > 9 ⇒ 497
  (n - 10^{12})^2 > 0 ⇒ 1000000000000
  \sum_{k=1}^{n} \frac{1}{\max(k, 10)^2} < 0.1951 ⇒ 15075
  \sum_{k=1}^{n} k \le 10^6 ⇒ 1414
  (1 + 1/n)^n < 2.718 ⇒ 4822
  n/2 + (-1)^n \le 0.499 n + 2 ⇒ 1002
`.map((line) => line.split(' ⇒ '));
