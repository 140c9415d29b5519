# A kmcheck baseline: `kmcheck run --baseline` fails on any difference from it.
# Give each known finding a `reason`. Add `class: difference` if it breaks no documented promise,
# or `same_as: ID` if it has the root of another. --update-baseline keeps these three.
# `checks` packs the state of every single check, and is not for editing.
format: 2
settings:
  suite: 3
  seed: 0
  examples: 6
  depth: 5
implementations:
  scikit-survival:
    version: 0.28.0
    known:
      aalen-johansen-crash:
        what: 'Aalen–Johansen: crashes'
        input: time 1; event 1; variance=delta, ci=log-log, level=0.95
        wrong: 'IndexError: too many indices for array: array is 1-dimensional, but 2 were indexed'
        class: crash
        reason: Cumulative incidence crashes with fewer than two causes
      aalen-johansen-limits:
        what: 'Aalen–Johansen: wrong confidence limits'
        input: time 1 2; event 1 2; variance=delta, ci=log-log, level=0.95
        wrong: 'lower at cause 1, time 1: got 0.5, expected 0.00598309'
        class: wrong number
        reason: An incidence's limits collapse at every time if the last subject fails
      hazard-ratio-crash:
        what: 'Hazard ratio: crashes with many rows'
        input: time 1 1 2 3 4 4 4 4 4 4 4 4 …; event 1 1 1 1 1 1 1 1 1 1 1 1 …; group B A A A A A A A
          A A A A …; 64 rows; ties=efron
        wrong: A singular matrix detected.
        class: crash
        reason: The Cox model crashes where Newton's first step overshoots
      kaplan-meier-crash-look-up:
        what: 'Kaplan–Meier: crashes with the option at'
        input: time 1; event 1; ci=log-log, level=0.95, at=[2]
        wrong: 'IndexError: boolean index did not match indexed array along axis 1; size of axis is 0
          but size of corresponding boolean axis is 1'
        class: crash
        reason: Looking up limits crashes after the curve has reached 0
      kaplan-meier-entry-equal-to-exit:
        what: 'Kaplan–Meier: with entry equal to exit, the event is counted but its subject is not at
          risk'
        input: time 1 2; event 1 1; entry 1 0; ci=log-log, level=0.95
        wrong: 'survival at time 1: got 0, expected 1'
        class: wrong number
        reason: An event at its own entry time counts, but its subject is not at risk
      log-rank-crash:
        what: 'Log-rank test: crashes with censoring'
        input: group Dummy Nonmaintained Maintained; time 1 2 3; event 0 1 0; weights=log-rank
        wrong: Singular matrix
        class: crash
        reason: The log-rank test fails if a group is at risk at no event
      nelson-aalen-refusal:
        what: 'Nelson–Aalen: refuses valid input with censoring'
        input: time 1; event 0; ties=plain
        wrong: 'rejected valid input: all samples are censored'
        class: difference
        reason: Nelson–Aalen refuses data without events
    conventions:
      limits_at_zero: zero
    columns:
      kaplan_meier: lower, survival, upper
      nelson_aalen: cumhaz
      aalen_johansen: incidence, lower, upper
      hazard_ratio: ratio
      log_rank: chi2, expected, n, observed, p_value, variance
      reverse_kaplan_meier: survival
    checks: eNrtXWlT3MiW/S98pdW1bx3hD4DZzGJjjLGZmHBoSRUClVSWVEDVi/7vkylVqVJSLjdTAjwx8yL62YZz7j158+aekv6z4yDXXPhJvPPPf3YezblvBr9myEPR37a388+OH04N/N/OXzsB8uMw+GWaPgr+TjyECTsY7QX4d+kPfz2E92YQ498+mZFnBjbCCAf5iVlFlGzfmyszcn5FZuKFG9vIjUJi2/dmXhL/MpNfYYD+3nD+2cH/InbdBEW/fDNO8I8WAS6MFyAH/wIFSbQkLPTikd85UTifU79ZoSgkGrxHZJjB0giTexTlQqkSzL0g8XyPOPMC23MQ/vEvFEVhlFoPHIyZek8oKAC2qokjSnbq96+dCD2hKEa/NoXF/CQ2XC/CBfn3r525GcdY7D//teOE9mJGftkyPYcgposIGd1WvIievCfTN8zE6LRbKE68mZkQlUBGphCC9wIjQS+Jko8Nh+HF9dxkacQL6wHZ+J84LGzLJVyaa2zkPDaNCM28OPbCoBXjQPpenChhGTrZSBw9FcMEzrAdIQf/MvKsRYKMJDRw8hmRN71P8giynQB4DG8JCrZx3NTV3z22Cx5YZjc2Y4BBgpJawkVxvQRgDf9w4eNO4wkZWRcC4ODmjCKSoh0VcBcAnkYIBc9h6ChhZdHIJfRU9PY54HsvKjU+IxPAw2Odhk26TITDHc4s0r0adrgI9Cis0hYI4vznYHOryJmilun7BBKHuLW06CGNtilBFi3aYUA6aNywYyMdIIzNANHaDA8V2xAO2Is9m0fxo4qPNUPggYycBhk5cTOKcAvKR0+xGz5Ny5cfho/GYq7tc01X8G2bUeSplnJD0vCjVcIyGeQ36wPVK3LNAwUmMcgMppVOgKCeOBxBmQqM7K9gB+lf5bYzhGIRKiSwH3AhaDzfejqJzUDCHg7CAXnBs/GZESdmlEB9UAy+h3zGvC1/NlWWB0xC1fEJSwYIX7fEZEYX1NbBsqSqSDP+daTXD0C6SNCRnhHru61df16iGXlMrO+2nnwzsmNM0ynAhtqEa71CZIMHtoeX9K10Qa9DhHld9/GYEwYob7Xk73osfttmc+qohPQoXKUqVQM2oqJDPca6YmuVNutQ1MSqdGEcb7Wqx0vUowvutDje9AVvOgw1yWrdFNejhuzIDKabmrJ9j+xlqtIWgTKRJLIWCeYrWMwsFKURijy8WsV/kh0tTEDaPH5vIGQBFmkQPtw7zgU8eMwj9OSFi1jJcYmq7VOn0BwTClFP151mgNeb+e6dWthZBmr616p+kSG+nvXOv0F2/teLfXr3XyiBwXU5zSxbiGUap+ZcvEoUgotFoaHy5acYzbJsITeMUBaLLDAQDzIWy1OAzAjugYdmWcbV4xjPXnIPNy+klHzMQ/veiBFODCeW2OZDRTbpo76qTaKP0pvtn3rBVCIFRivJ4pKEEt3Q98Nn0gw3x2xCadMoXMwlkVxvkaUNL/Zmcx8JIfj/DDuMImQnjLZJIy0vCGdecb+7AsrG7+pGfQrcrkTSQNnmIsaU4oGrHqlYGTRltl7kKXjhUHg+NhvZcSs9QhaYLiPlFtlZw0fKLfo4z3yQxQwJsMgZkUTYotXN7HM97cRTM5y0wiTfzOI8PMTgBkRGt4y8mbsCGJt12mSyWbLpkZhlqVLUnah4wIuMTJKXwBxgHBS9nSFXTrYrjAXGqVVGxiBFTceXlixEWzw0qGwGP6g5Hq4FFM0MncUQGEl4+aDlgpVJRR+k1LJMSPB6LMYTo1ksKzEDySxxEQewJixx0Rq/xBROocTMLpmHk5U23RA0VgB7G6TMIh5yyaQeYHGDlFlczxjgVb0lVMHYCAY+Gm64wGuCbIaEf/iL/FARnR39w7CxN13f3ypgs3N/sAw2nKODDeYJ8YKlMYdIKAF5zkswntuIbC5nvxT4pFE8hzSG4+0ZkStFcf4DvscKkuO1git7ziYw4tkJC1RqE0wIZyYlBLPtClcd6QoRz6bFpWCjiu6CELqq4iMFFuPEXFKH5iKTRWjRJtnHXF8kEovkAvn2hIFON1DJppvUaxVVdZliQOvE9Hpqsbtgb9nQwPyq1bPpOzBkglExD5quGSMU40mkCJLenhUB5lHoeoxVbOy9JEusKFzEZGsrCp8lK2MpoRjy7UJQaJUD49kS5ssWBqrmtEsmnLilhcs1esGT6XtOYROM3EYuwCu49AZpqTVXQAGaZvuNPFS6cWKHDl7bd4wuFEaHUQBjhbECdyPTJtMW029BccWtgQpSFpkCSFiUDQjoEFReWJXkKKG+HCURmOMkCtM5roFXDOTmpDnlaqzguP4zZKWB0ojN2F/Ons1ch4UlHXLatQpRaYPeVA4DiIewSjfE+DWnCja/5pZ9A5AEPetstyWiH3KgYIXCcEwVMBzZBQxXewElKUCKlaV1ESTSJk/qIoyjzvdwP2omiwgbmvmteDGbmdGS7p1LCNYslgfJp688QD5vpQAWqWMsAidFtroiehMywjoLO8m2bTnOQdR8QJETJWWVsVjFl3FYEcknkEb+uAJZwKYnVhxp1FX+7RYneVog/5c+kRVAJm19vTzbDNdyzLHAUuB4pr+MvRijk3uEfxzLqk/EYFWdCM+qNpeUZfvADSB/RQxWmVM8vbUhyAg2lmX1Hq+pyJM2iWk/Gkv8D8b8VwxnzKgpgo87mOClRR4TczzXRZEgK9hYVu2wkax68dHi0UQzzyTbnDayQuZTEjACK35bOG6rxKggeGWsJHIsywZj7SH3oMiSNCUunFlTPDCrsmYIN7vAiAwyei3itCuKDMdcGp1um6NGzGFVGYuB/9PwQ7NYnvAflYe7yr+unkxSiOQ5NGYIN2NQj8JDs6Rlu0oo2/JMK0RS6wICq94F8O3+1cs97uwrMyTGxrcQuF3YcmDZMQ7A3vq8R2Yvc2t7H6r7/ULG5tTxA+MJNrEkHeZ26Q4o+RbMsptvsYpqpgTa7mZyIaxEKEHWm58fmNupcBZATIUjVCcLLgMo1LCFCd2ut84kPtcoocM1huWNudMjqnkmQRYhekkntM4AzlByHzof7PAFziE7dx+qW3tyDmvHkMNSKnO1LnHFOOFM0hfyQXnLZUEqfSAfJLTD7/v4aFHvxWLNyLwu3SaQ6N0Chfa6bfI/kEUaKo7nSxKhGVpvYsriWgAL7W7OOKQ2t0ChvXSzSYbJjmikLnNc2VphC5mXsQxQ2r5AeFFKFIDiui7udUuqsAAW1UvpWlYp6Uv3oNgcUflKUHEJBeCyBP6ozgbk4wn71/lQwv61aCQHMiQC+CN4GS+KNgPE9buFcF2Ja4sJ47qjQVyHsqzmALlOizCuW1H7YIC47raQsivYtEQEFlU7kyCuPPaJmCT8TJIoeEyCoMdmh8mMswcuyAWGKkc8F+OD2PMwPp49B5PgGfMvFkNUuQWguFILUFllFsDMSsze4WGmW7iFGkkf7v5QnitC4Hk3zgWn07gPmDKdoqh46QXMgXohrwHxsW0FJzlF7iObZ4JsY2glcyV2ixspIjDj6pzQNnITI1wkynh5RNL53IfKM7YgPNS6kvwSRe7DTBTk52C53XzCFYXWIk4Um9WuWjVQRLUIV4h6TpWCyOIp9yKKASo2dS3y1rVaiNlsfe063ktkBedUpBQ9V5mabhWShFKoTtNxaIf3IU5mshu/mMH61wJDI++VPYotqAVVlbsJpYZsDrVWc61Vdm1Ba7xvRlOkkiMZQakjVnbF42onJty10IB6l67nns1X66AUqYx8VKPqOi4nMDxWbCbII73W03LMNwBuea4ZqbQ7AtfOf6gvAV0399Vcs9haeQ8jMrJehajntJy30AixeNrZruCURwdnOrnJrJLqKV4718HeRHyt1AEyy/UIFswkgmthEeSvIlWoC4qlXSOKnuVWtGpHiV8OtWIRBHT4zCwMpkoTM4LXnyFBvYn4GqM91C2TCI7lE4qWhvJUl2Jpx1XRs9yKeowVJQjour51K3nLhi96vRfkGMlyDtxjZtD0l7+KvgFmNBaziiJEfKb3wpGvfIu+AM/3H7kvMJFTWW804bLS0xHZXm2BId5OL0OF2+kMux5YhGQ7vQAHbHhzam1XI0CQTRMWQ9gF8fQpcwsFUqfLp8dyb1AyYP7HwsvnIszoCzphFl4+ajCzQt77lG5fyHuQEqF0aUSLxOzYeBRZ6yjxxB1IFSzsQpi2PQUpkm6EYV+ttICuh8lQdEP1CHWqMv25/KBFTJeeOEDoSgJAXa6QoxMlZQOKe9rgKGsYg/T7IgrEh+IoBWTr15QGX2HTlt9TqJPVNpuF/YeGcukgzSfoV44yG7y3KK8YKFVlNxRUKWDN8omQgKFfKWC60mYfW6p81gaSLNtJ4nRqgskfL9u9yBcv3TkDjvIMELrw3L7ESDplZEHz65QyYH6pkglMH0n4kD6HK/VOY8XuaSTEf/ayYH4u8eAQFTkYIsQJV/yZHxMLkZAhxf7zq8ySmSSfIFZSgYvlUOO5SopwaNBk3YUnToUEziE+U1EmMLMqPFiScWiKGiGpR5GUs1DEBUtVzE0qSdQFC8ngXk1P8iZhdFXz+SodoZ72NJF0hXPI4L5TVTJohclBi0UVsfA8VVPEZ8IzVEUpZMHHBoOilUHBnZCSGh4P3PkoaGSEFyaSS1SuTrjMvLlrKGVzlToZZb1ZQ9cQyyDCOxYFmeU+SE2rmK02d1NRLd8fYEFBzZoAlRsMRAiHptxYoALLSQvXyGLqNBOo0kLSwmVWaMoNRC6Ql6QQlSKuXtOQ6wXs0jCxoKaRIpXbBkgLj6fcOgAawZs9AgYoXhReOWoK6sRs5QiCVQP2rZhY2OyKINUnLhAtPJ76tEWuEXxQK2CA4kXhlaOmoE7MVo4gWDX0qhKfoBBFcLXGSaSgZY0GCVljlasSqIjPVK5CkNI1NjIjZJgRePGa40Exy9EgLetnoqFSNnCQkg1YfaxMXx1pklcd6oyYW7b6uLnl6uyhahQAbEhnn1W5WKJtsJq1AzCnv0WnXFD4EZCIAttPogjqm0oKAiV09e2lOsLTz0/7poV8Hd0UW1k2xVVWjWbzZKkvm6Yr66bJysLneL6aLMz0FY3Egla2VI0oF6JqQn3w9mYengzVKEfJgvpgXuRrzb9ryKfpWrNxbeGORz70pq+8wFeWXmDr7dbWiTrN19u71dYehOsv3+oI35KVVW+pypLpb9RoiKbpyrJpskaOo1j5NLHM1cjtNZOpl/mWJ/ndESZNfKmXRxFe7RX44V/w5ZEk13zZL8iSX91l8mTvVeGReC/YUqizXS3fRb62DNCJpDBiu/omIEcnssJr21B6Rh9S/fqG5HvkoBJo8BWfohapF21bg+QrGwDv/AqTT7D9A8sbVQPgTUSQ+0bNaBYFsPSEdSFyO4U378nHveqLl8VX2Bh42Y0yBkV4tav04mj2iw7FBNm9mwIju3b6gfElCD5FPohy6mFXNcbKF/jEbHjky48LqlSC6qOGvCxU91wha7jOT501vRf5GgKyI2VN7xRZyTVolsKNtTqbLt5uPec1TUGmJbz0VuaqXo4S5ZcmH36FSFphimylO0GsOhJMvWRRVqMq3HWRRRhKZcVXiatwpYQVW9H0UhZcMJdVSDAZPJ+VyVW0wBKtaAIwF5Z2E1AueOIr86hogRUmRROgQ2eZbAU2S7ICHXgKLXWpZEDrkBQwHdU0JhuI65pTPzNlTmsUV05654cyE/KTPKXQ1jAHP6STmQAfl0mbLeiwCtJL1jQBOboBzelq2gCcCyilSx17wB1/JT0sY+SrveQJ2KT00qTZ3Is82/SNZ498FT4x8q/BZl9E4FMjNEdpdqbfNVACp69qEoHpD9EaZDsgTvcK04+KGpZpP8r9yU1IVMTIdw07DGJsCAX2UuYS/5hsNG0DaKxvgMi1puMGFCaRvXVPNr6WODdlhhkMiQ8XPaNocywnsV7ASuxaKHlGKMj2hbObWVL7KHBiw0yyj6BJqwiPb5G5jOFAiWIMjFHkIYjFNVBu0QpDP/uoptRmDpVb9YKk1wWYzHBye64fmjCLG6TEZrZfSJpcgi0am85L5oBHg3kLMB7oIYXKOg1zhudQQUxyPnn2bKn6KkHWOYbPRhg5my8RQYASi+k3BGM8BkjFUkiQzXvPTWA2U6TEJjLJOxSyLwbKOoW5F4cOtjv3vSQBDGZVgkQMHirneLScRp4jsz0LyeATBlg87qdgvSaTU5VUeGlYNkdYj3CmhS0YmU2D+nIVnz7DgwsuOP67gYcaz1mYfizjiDrUMpDbT5aBgu6vDOX1aWUcv68qvikP0HoLBFFjLL3ZTtDGGEhOyylWGCyvSu8HyT9zj0dNxzEWcwiFX8tVKLeeq1Be9VWR/Aosv1sGPIiwiZzxoPy6KUCilCiiVClBhcnCxHLSpfzJR1jC5HeEQgvX5ROetKPfpDPAU7J59oZRAYfsORpz48n0F0hoXJRUNIibTjRI0GXQMBtnwjRM1ztCaPahXAPkfYvF2TzsSxTwMp7G8HN9e5UekH85WJR5xc9B83KuhOJkWzEkmzV6Fcc8kV//MPvwneGG0TMey6BkUS7xCNya5REEOcaj8Gqbh+fXPPsyEiAL2MEWZAT/09q87BAwOJnCZIhnVMV91mdzPsf9EtmsNNJ1d3aXiPqSI58sSpYykJskZaAgOcpQSSfE+GK3AVYi74zKangpWsbxU7NYM4CULBBEqVj90jkvBRnIQurFCZkDFK8ARdPFDGU3ZBm/JosN/CeuLd/fQgrzr6qF4seemRZKQ3LVRgnAtpJ3tVX+9jO6TCb7OlTFCvtLs0yLhdhXLRU/b1qw8N9/7bim5yNn55//7CBnigvv+0Z+/FeM5mYrE0OxNMezk51/Ujr2FLo7//zXToY3UjxewriL2PSJD8ebYjZG27ZlWvbOv3/JnK2vTr+FKxRFYfQmntZvAWzOFZ5jkymkFwZxtipPZ5UvXtJyopD0z5BKo1eoayvpbNNIwtRWQYDbdpE5UBAgLbOSe3tg9yYOwH2aP+9Z/o2ANyt/vqokEsgOMvkkOvkvpK/RF3Rkmb8RkmXdptsz7MiM7wvO24OR7bTVnbPa8hu5ZrTtN/LMqvc3cL0IHOR6ATfz31TCO1U8FYN3qf6t/3dIgndr7e/U0t+nlb9zM3vXJvZezStdSbxPfm9dv3G8qTK/Q6zfMcvLAt4l7u84kHjJu/Xka9dv37NsyvwOsX7f/rwg4F3i/l6Zvn7M931ynXb+xlEvlPtdIv6OGV+V8E7Rf/OsT22mWwSB0yp8cIm/P1DyvMbTroedEUIdFdfiFUpz7sl0keyEGo7bynZE5dsxOacaY6c3sdtjmCfpBmJDftZvanhNP9mRwtvEbu3rDaK39tRg/LbJTq4D2+Yiru7ly2Mob+l9C9mmildpNF/Bp2xX+xVcqvYlUp9BSN2FjhNzub1m6ofhI7k5Axm8CjusqVNjTS84nzgja9BXcS4ftl7NtXTAejXP8j0tZde+l6DITBYRTqmZb3iOj4y0e2htGn/Nzs8eWM7ABbqq0/cpOarT9W0doZd73BgTPJlgfIw5P45o/BykjwbIxtyZGT3iYO0cvFz+jKeD65P9g7ujj98mV5eP380kGc7ux7vfdt3ssHi+IIHtTsCymz09aU86Y7dNie6GB90X59jr+Vft0LzqW0n/6urcWV0ks73gEp0JRBcO9krvRapxwOegidXtUxJnt8PugzcO3Jvfoz1v8eXA/X0yPznuLPujhfnpYLp38Plkzz/c+3hw38dlic3j7+He80f7YnGz8HapAvQmA2kJ6p+6vqL+jrwC6p7kvqv6+qfD7yo//7xf7M3mPmqgMiYjZzzmloZSN1IW10CsX0Nd6Svyf2QEixr/0EBaXhDOPNP/Q2OYy/uzwpc+ydjgWAaW1uspafuT6pTS9WdVZvbmRbLk/iOF/Xmi/txKhEyE31rW5gWdf4qw9Mpp8XVwNTSNnYnpuJSm89M9K7ldHN5enO7bd9Cuayuq/swaLgkYprq9aNOC6meStqLSRpZoCFQ8FhgiG9l0cp/ODs6sYXQw2/24d//t/njP2vs+3/uS/JjvnXk/h1+nXWf37nJ/NTo7O4qfpvHq6edqHrZ/H/646X22V8+Ps9Xvr9Fkrz/YTwbWxeilc3DhLHrn1reDK+vu2Tn7eH8WmytMc50j9+PNR3PcGVjTuJfM7sKr6fzwJfSt1W2n1Q9mZ4eXR6PDa/vsCc1/DmLnrrNqR+H04Wpx4D4F1+c/n1z7Nplcfdvv3j6sPo+Obo4en66HB1brsHO6F3c67buOO7+YH+/ftH6fLC+vntzO6iB+pJvHsAsIdQPnP//XA93p9CE5Xfuc6//jDImz5sW/vwDHbb2JixyrgQr4Gh7+cFcTj1SDeUsq4vP56vfh6V30NTo9Ox/2r45/TvYed/uD5GA/JpXjja7Pf19fjJ6slw56IdVk3U+c/aPe+dO19c2JXbdnH1x9PXK/kIq7tZbXpPKWBz8fby9j86U7sler88vB/f3zy8un1o9HUqUjRCr1U3LRvhsffe6ckurtH5MK/jZePe8/HA0OXkhVJ2ekstsxqe7JIanw8cWPT8cPt63dPqn6o5evh3deNzlHJAlWnnk0uTntfQpIOhwlJCHi5cXv3u+VtUkM2378uH9zcbpJkP7eAbb+9csmUW4Wm1R5Wjn+vEsSZvHjObw8IWlz/Tma7V88Xb9cBzeOOTyInqzWw8GJO/IOOz9Wp3snXz3nchJ3Zl6nbdo4rX64c9Txpv2vF/Pn9vWXpXO8f9L68v3y8pt90/r54/CAJNzZyt8jSXc8WTqf2quD0H7cjx/DJ+UeNV9qOshPzAbafc+1Om15uy+2arrdjNVVv2Irci3XHXekxRG3EbpW2irF4z54olgp3fFg1B5Qpdi7OemefXz4EfRuD+4eP/50jv35fuy1l/7Nz7OgFz5Pz2+1K4X/EMsbywYFW7L+/d+ZR7JVjmJFjLv9Xqew9Dqcf2kfu+Ob88nh98fL5afjjh8cLR+e2+fPncXtx+PwJdBR28AEr65WSa4LF0Z/qtRXTOy2NRx3R9Iy9ILlw35n4pGSrC5IWczpcfjVim5fgscjeKqkFwriZrLa7YwGnUGpTX6aWMPep5NL0jKDwdDJWmf38WK1Z3WHdzenu5d32QC2Nzn9Ttrp0UM0YQxkwwGkIA0k/OsWo7xvwamP2m3hTyjFKzaT7rhndRzN4n0N97+TcWFv0otPv0+8fVzUk9PPdn98NLH3bz8fPVhhNMnGi+vw8/nlxUmnY5/vrn73Z97Tj9/Jy4/jr9HJ4st+OT8jM3DCWfFknf2dmPr3OMaDQadL77rEnc9fKEF9iJ7GrtLI1HRB0Wnodk0jYhq7cKNQUa+7Qz4Zmn07vbyydgdeQyteTe26/cmAvvBhTlDXjKkyDyQiACsSRU0TczgsbFK2zL2X0takSJHKuY5cjT3omWNazf23/gkoPjMzWGbvEm1AhtmbWBNEybiJ2c2kfMsxe0Vl9s6aJoS0u0Nr3KWEfFlaH9ltpHz7kXw4pRENk8lwOO7RdeJNvj/bd92SDvrttLBvk9XvQ7po1LbpFnXwQA/HKqoa6/LXmpQi0lAHr+G6se68RlVAPiBXX2BvOJhY9HWk1aTUqHUENpY2a3m6cWoog+qpaCyZatQVGZA2L7J/vWTvDZzBhNLXj6D6qC9avZ6+9qDvTOhd+ZtPavpeP4SOOXEn9Ip+/0Ygsfy6xe3n1hoY4dDAHbXpEa41EnRdzEXdB/4jg2rPHJjddrtDh6V/f3WxtLT01H/Qo0k1tR8BaVJM/YdDaqvJ5/L5x8MaSGULdQbDIaXq2FGIj9eoFqc97iOT0vL5Aa6F/vBfA1pGdh/16I3xoKeqpcnQdPuT9oDeko0Uehz6o2jNdj5o1BsWDnOvh4+7Or3ybqO90KvIqt0dvYqq+v1Sc7Jep4PCy8kOvaIdHerFrNm+atjr90f0A0Q3F1qyGu62JpbZdgrdeVBDVpMBc1080tAz4BcTrmyb8LvyQ2jFZzbbQ7dH7yBZp/anJpQ18Dhp89K23x2tG7exPWj36QFyZh79bkhc/dA1p65Ov8F45LvbGfcKzx1+9j0tXXU6Dsb1mJ5ju/TU6/B7+6KGrgZDZg3tbp8O2VX3SKHrqGRX0yNBf9xzxnTo9j7VUdfwgNAdOH2L3pluHddX12T47K7r2IVJ/71C3nmvFrjRwB326WlR53sdXY1Oibpte0TX6cmeXtfG/NRvnV7XNNv2cEdPQP1pfy339QfEOt4bGPH03Be+RFzDvdu3J92Rlvv6FV/Dee1qr+G7fqXDnFc+i9zEQsNuO8jdAe/J7L6KCmvsoJ4FK3/6keZGFjKWbbVhPrFp8sWxplwPrEnXMsuu2S/kT7hxb+IBs9FoZHXcukrqP1XWjI7az5I1I6P+zRS2DtZXl9c3DyDJsP4qXEpnLR3MzmA0VvIpCXfjDqWBbdxjgokNOPz33/8BXrww5A==
