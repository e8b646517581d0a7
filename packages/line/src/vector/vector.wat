;; The loops that look at 16 bytes at a time. tooling/build/generated.ts assembles this, and vector.ts calls it.
;; A text is the memory from $at up to $end. A load may reach a little outside it, and what it finds there is ignored.
(module
  (memory (export "memory") 38)

  ;; The number of LFs in the text, whose length is a multiple of 16 and not 0.
  (func (export "count") (param $at i32) (param $end i32) (result i32)
    (local $total i32)
    (loop $next
      (local.set $total (i32.add (local.get $total) (i32.popcnt (i8x16.bitmask
        (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 10)))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $total))

  ;; Lists the lines of the text that hold the $size bytes at $word, as pairs of 32-bit addresses from $list on: where
  ;; the line starts, and where the next one does. Gives the end of the list.
  (func (export "list") (param $at i32) (param $end i32) (param $word i32) (param $size i32) (param $list i32) (result i32)
    (local $hit i32)
    (loop $next
      (local.set $hit (call $find (local.get $at) (local.get $end) (local.get $word) (local.get $size)))
      (if (i32.lt_u (local.get $hit) (local.get $end)) (then
        (i32.store (local.get $list) (call $lastLine (local.get $at) (local.get $hit)))
        (i32.store offset=4 (local.get $list) (local.tee $at (call $nextLine (local.get $hit) (local.get $end))))
        (local.set $list (i32.add (local.get $list) (i32.const 8)))
        (br $next))))
    (local.get $list))

  ;; Where the word first is in the text, or $end. Most of the time goes in the first loop, which passes over 64 places
  ;; at once unless one of them has both the word's first byte and its last.
  (func $find (param $at i32) (param $end i32) (param $word i32) (param $size i32) (result i32)
    (local $first v128) (local $last v128) (local $reach i32) (local $far i32)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (local $likely i64) (local $place i32) (local $same i32)
    (local.set $reach (i32.sub (local.get $size) (i32.const 1)))
    (local.set $first (v128.load8_splat (local.get $word)))
    (local.set $last (v128.load8_splat (i32.add (local.get $word) (local.get $reach))))
    (loop $next
      (local.set $far (i32.add (local.get $at) (local.get $reach)))
      (local.set $a (v128.and
        (i8x16.eq (local.get $first) (v128.load (local.get $at)))
        (i8x16.eq (local.get $last) (v128.load (local.get $far)))))
      (local.set $b (v128.and
        (i8x16.eq (local.get $first) (v128.load offset=16 (local.get $at)))
        (i8x16.eq (local.get $last) (v128.load offset=16 (local.get $far)))))
      (local.set $c (v128.and
        (i8x16.eq (local.get $first) (v128.load offset=32 (local.get $at)))
        (i8x16.eq (local.get $last) (v128.load offset=32 (local.get $far)))))
      (local.set $d (v128.and
        (i8x16.eq (local.get $first) (v128.load offset=48 (local.get $at)))
        (i8x16.eq (local.get $last) (v128.load offset=48 (local.get $far)))))
      (if (v128.any_true (v128.or (v128.or (local.get $a) (local.get $b)) (v128.or (local.get $c) (local.get $d)))) (then
        (local.set $likely (i64.or
          (i64.extend_i32_u
            (i32.or (i8x16.bitmask (local.get $a)) (i32.shl (i8x16.bitmask (local.get $b)) (i32.const 16))))
          (i64.shl (i64.extend_i32_u
            (i32.or (i8x16.bitmask (local.get $c)) (i32.shl (i8x16.bitmask (local.get $d)) (i32.const 16))))
            (i64.const 32))))
        (loop $candidates
          (local.set $place (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $likely)))))
          (if (i32.gt_u (i32.add (local.get $place) (local.get $size)) (local.get $end))
            (then (return (local.get $end))))
          (local.set $same (i32.const 0))
          (loop $compare
            (local.set $same (i32.add (local.get $same) (i32.const 1)))
            (if (i32.ge_u (local.get $same) (local.get $reach)) (then (return (local.get $place))))
            (br_if $compare (i32.eq
              (i32.load8_u (i32.add (local.get $place) (local.get $same)))
              (i32.load8_u (i32.add (local.get $word) (local.get $same))))))
          ;; This clears the lowest bit.
          (local.set $likely (i64.and (local.get $likely) (i64.sub (local.get $likely) (i64.const 1))))
          (br_if $candidates (i64.ne (local.get $likely) (i64.const 0))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (local.get $end))

  ;; What follows the first LF of the text, or $end.
  (func $nextLine (param $at i32) (param $end i32) (result i32)
    (local $endings i32)
    (loop $next
      (local.set $endings (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 10)))))
      (if (local.get $endings) (then
        (local.set $at (i32.add (local.get $at) (i32.add (i32.ctz (local.get $endings)) (i32.const 1))))
        (return (select (local.get $at) (local.get $end) (i32.lt_u (local.get $at) (local.get $end))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $end))

  ;; What follows the last LF of the text, or $at.
  (func $lastLine (param $at i32) (param $end i32) (result i32)
    (local $endings i32)
    (loop $previous
      (local.set $end (i32.sub (local.get $end) (i32.const 16)))
      (local.set $endings (i8x16.bitmask (i8x16.eq (v128.load (local.get $end)) (i8x16.splat (i32.const 10)))))
      (if (local.get $endings) (then
        (local.set $end (i32.add (local.get $end) (i32.sub (i32.const 32) (i32.clz (local.get $endings)))))
        (return (select (local.get $end) (local.get $at) (i32.gt_u (local.get $end) (local.get $at))))))
      (br_if $previous (i32.gt_u (local.get $end) (local.get $at))))
    (local.get $at)))
