; The common dialect. The build applies `common-image` to nil, and keeps the entries that it gives.

(include "../system/system.k")

(define common-image (code (_) image))
