;;; The area of the Mandelbrot set, and the length of a curve.

(defun inside-p (a b)
  (let ((x 0d0) (y 0d0))
    (dotimes (step 100 t)
      (psetq x (+ (- (* x x) (* y y)) a) y (+ (* 2d0 x y) b))
      (when (> (+ (* x x) (* y y)) 4d0) (return nil)))))

(defun parabola-length (steps)
  (let ((width (/ 1d0 steps)))
    (loop for i below steps
          sum (let ((slope (* 2d0 i width))) (* width (sqrt (+ 1d0 (* slope slope))))))))

(print (loop for i below 500 sum (loop for j below 500 count (inside-p (- (* i 0.006d0) 2d0) (- (* j 0.006d0) 1.5d0)))))
(print (round (* 1d6 (parabola-length 1000000))))
