;; The loops that look at 16 bytes at a time. tooling/build/generated.ts assembles this, and vector.ts calls it.
;; A text is the memory from $at up to $end. A load may reach a little past that, and what it finds there is ignored.
(module
  (memory (export "memory") 6)

  ;; The number of LFs in the text, whose length is a multiple of 16 and not 0.
  (func (export "count") (param $at i32) (param $end i32) (result i32)
    (local $total i32)
    (loop $next
      (local.set $total (i32.add (local.get $total) (i32.popcnt (i8x16.bitmask
        (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 10)))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $total))

  ;; Where the $size bytes at $word first are in the text, or -1. A place is looked at closely only if it
  ;; has both the first byte and the last.
  (func (export "find") (param $at i32) (param $end i32) (param $word i32) (param $size i32) (result i32)
    (local $first v128) (local $last v128) (local $reach i32) (local $far i32)
    (local $likely i32) (local $place i32) (local $same i32)
    (local.set $reach (i32.sub (local.get $size) (i32.const 1)))
    (local.set $first (v128.load8_splat (local.get $word)))
    (local.set $last (v128.load8_splat (i32.add (local.get $word) (local.get $reach))))
    (loop $next
      (local.set $far (i32.add (local.get $at) (local.get $reach)))
      (local.set $likely (i32.or
        (i8x16.bitmask (v128.and
          (i8x16.eq (local.get $first) (v128.load (local.get $at)))
          (i8x16.eq (local.get $last) (v128.load (local.get $far)))))
        (i32.shl
          (i8x16.bitmask (v128.and
            (i8x16.eq (local.get $first) (v128.load offset=16 (local.get $at)))
            (i8x16.eq (local.get $last) (v128.load offset=16 (local.get $far)))))
          (i32.const 16))))
      (loop $candidates
        (if (local.get $likely) (then
          (local.set $place (i32.add (local.get $at) (i32.ctz (local.get $likely))))
          (if (i32.gt_u (i32.add (local.get $place) (local.get $size)) (local.get $end))
            (then (return (i32.const -1))))
          (local.set $same (i32.const 0))
          (loop $compare
            (local.set $same (i32.add (local.get $same) (i32.const 1)))
            (if (i32.ge_u (local.get $same) (local.get $reach)) (then (return (local.get $place))))
            (br_if $compare (i32.eq
              (i32.load8_u (i32.add (local.get $place) (local.get $same)))
              (i32.load8_u (i32.add (local.get $word) (local.get $same))))))
          ;; This clears the lowest bit.
          (local.set $likely (i32.and (local.get $likely) (i32.sub (local.get $likely) (i32.const 1))))
          (br $candidates))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (i32.const -1)))
