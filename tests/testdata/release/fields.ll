source_filename = "fields.f90"

@_FMfieldsVcounts = global [24 x i8] zeroinitializer, align 16

define void @_FMfieldsPfilled(ptr sret([48 x i8]) %filled, ptr %name, ptr %value, i64 %name.len) nounwind {
entry:
  %.3 = alloca [256 x i8], align 16
  %.0 = icmp ne ptr %value, null
  call void @llvm.memset.p0.i64(ptr %filled, i8 0, i64 48, i1 false)
  %.2 = icmp sgt i64 %name.len, 256
  br i1 %.2, label %then.2, label %end.3
then.2:
  %.6 = call ptr @fdl_try_allocate(i64 %name.len)
  %.7 = icmp ne ptr %.6, null
  br i1 %.7, label %end.5, label %then.4
then.4:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.e225b8dba36c62d4, ptr @.const.e58103b409189e25, i64 %name.len)
  unreachable
end.5:
  br label %end.3
end.3:
  %.16 = phi ptr [ %.6, %end.5 ], [ %.3, %entry ]
  call void @fdl_adjustl(ptr %.16, ptr %name, i64 %name.len)
  %.18 = call i64 @fdl_len_trim(ptr %.16, i64 %name.len)
  %.19 = getelementptr inbounds i8, ptr %filled, i64 8
  %.20 = load i64, ptr %.19, align 8
  %.21 = load ptr, ptr %filled, align 8
  %.22 = icmp ne ptr %.21, null
  %.23 = icmp eq i64 %.18, %.20
  %.24 = and i1 %.22, %.23
  br i1 %.24, label %end.7, label %then.6
then.6:
  %.28 = call ptr @fdl_try_allocate(i64 %.18)
  %.29 = icmp ne ptr %.28, null
  br i1 %.29, label %end.9, label %then.8
then.8:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.e225b8dba36c62d4, ptr @.const.815aad4e2bbfd4a9, i64 %.18)
  unreachable
end.9:
  br label %end.7
end.7:
  %.38 = phi ptr [ %.28, %end.9 ], [ %.21, %end.3 ]
  call void @llvm.memmove.p0.p0.i64(ptr %.38, ptr %.16, i64 %.18, i1 false)
  br i1 %.24, label %end.11, label %then.10
then.10:
  store i64 %.18, ptr %.19, align 8
  store ptr %.38, ptr %filled, align 8
  br i1 %.22, label %then.12, label %end.13
then.12:
  call void @free(ptr %.21)
  br label %end.13
end.13:
  br label %end.11
end.11:
  br i1 %.2, label %then.14, label %end.15
then.14:
  call void @free(ptr %.16)
  br label %end.15
end.15:
  %.57 = getelementptr i8, ptr %filled, i64 16
  %.58 = load ptr, ptr %.57, align 8
  %.78 = icmp ne ptr %.58, null
  br i1 %.78, label %then.16, label %end.17
then.16:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.bec65957b0518cb3, ptr @.const.a56678a203c9cc8e)
  unreachable
end.17:
  %.85 = call ptr @fdl_try_allocate(i64 24)
  %.86 = icmp ne ptr %.85, null
  br i1 %.86, label %end.19, label %then.18
then.18:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.bec65957b0518cb3, ptr @.const.a1d4fd4c6f1c8d40, i64 24)
  unreachable
end.19:
  br label %loop.20
loop.20:
  %.95 = phi i64 [ 0, %end.19 ], [ %.102, %body.21 ]
  %.96 = icmp slt i64 %.95, 6
  br i1 %.96, label %body.21, label %done.22
body.21:
  %.99 = mul nsw i64 %.95, 4
  %.100 = getelementptr inbounds i8, ptr %.85, i64 %.99
  store float 1.0, ptr %.100, align 4
  %.102 = add nsw i64 %.95, 1
  br label %loop.20
done.22:
  %.105 = getelementptr i8, ptr %.57, i64 10
  store i8 2, ptr %.105, align 1
  %.107 = getelementptr i8, ptr %.57, i64 16
  store i16 1, ptr %.107, align 2
  %.109 = getelementptr i8, ptr %.57, i64 18
  store i16 2, ptr %.109, align 2
  %.111 = getelementptr i8, ptr %.57, i64 12
  store i32 4, ptr %.111, align 4
  %.113 = getelementptr i8, ptr %.57, i64 24
  store i16 1, ptr %.113, align 2
  %.115 = getelementptr i8, ptr %.57, i64 26
  store i16 3, ptr %.115, align 2
  %.117 = getelementptr i8, ptr %.57, i64 20
  store i32 8, ptr %.117, align 4
  store ptr %.85, ptr %.57, align 8
  %.120 = getelementptr i8, ptr %.57, i64 8
  store i16 4, ptr %.120, align 2
  br i1 %.0, label %then.24, label %end.if.23
then.24:
  %.124 = load float, ptr %value, align 4
  %.125 = getelementptr i8, ptr %filled, i64 16
  %.126 = load ptr, ptr %.125, align 8
  %.130 = getelementptr inbounds i8, ptr %.125, i64 18
  %.131 = load i16, ptr %.130, align 2
  %.132 = sext i16 %.131 to i64
  %.134 = icmp sgt i64 %.132, 0
  %.135 = select i1 %.134, i64 %.132, i64 0
  %.139 = getelementptr inbounds i8, ptr %.125, i64 26
  %.140 = load i16, ptr %.139, align 2
  %.141 = sext i16 %.140 to i64
  %.143 = icmp sgt i64 %.141, 0
  %.144 = select i1 %.143, i64 %.141, i64 0
  %.146 = mul i64 %.135, %.144
  br label %loop.25
loop.25:
  %.149 = phi i64 [ 0, %then.24 ], [ %.156, %body.26 ]
  %.150 = icmp slt i64 %.149, %.146
  br i1 %.150, label %body.26, label %done.27
body.26:
  %.153 = mul nsw i64 %.149, 4
  %.154 = getelementptr inbounds i8, ptr %.126, i64 %.153
  store float %.124, ptr %.154, align 4
  %.156 = add nsw i64 %.149, 1
  br label %loop.25
done.27:
  br label %end.if.23
end.if.23:
  br label %return.1
return.1:
  ret void
}

define void @_FMfieldsPdescribe_field(ptr %f) nounwind {
entry:
  %line = alloca [20 x i8], align 16
  %total = alloca float, align 4
  %.1 = call ptr @fdl_write_internal(ptr @.const.653c2fa0d3368310, ptr %line, i64 20, i64 1, ptr @.const.b988318dc352a8f8, i64 10, i32 0)
  %.2 = getelementptr i8, ptr %f, i64 16
  %.3 = load ptr, ptr %.2, align 8
  %.7 = getelementptr inbounds i8, ptr %.2, i64 18
  %.8 = load i16, ptr %.7, align 2
  %.9 = sext i16 %.8 to i64
  %.11 = icmp sgt i64 %.9, 0
  %.12 = select i1 %.11, i64 %.9, i64 0
  %.16 = getelementptr inbounds i8, ptr %.2, i64 26
  %.17 = load i16, ptr %.16, align 2
  %.18 = sext i16 %.17 to i64
  %.20 = icmp sgt i64 %.18, 0
  %.21 = select i1 %.20, i64 %.18, i64 0
  store float 0.0, ptr %total, align 4
  %.25 = mul i64 %.12, %.21
  br label %loop.2
loop.2:
  %.28 = phi i64 [ 0, %entry ], [ %.38, %body.3 ]
  %.29 = icmp slt i64 %.28, %.25
  br i1 %.29, label %body.3, label %done.4
body.3:
  %.32 = load float, ptr %total, align 4
  %.33 = mul nsw i64 %.28, 4
  %.34 = getelementptr inbounds i8, ptr %.3, i64 %.33
  %.35 = load float, ptr %.34, align 4
  %.36 = fadd float %.32, %.35
  store float %.36, ptr %total, align 4
  %.38 = add nsw i64 %.28, 1
  br label %loop.2
done.4:
  %.41 = load float, ptr %total, align 4
  %.42 = fpext float %.41 to double
  call void @fdl_write_real(ptr %.1, double %.42, i32 4)
  %.44 = getelementptr inbounds i8, ptr %f, i64 8
  %.45 = load i64, ptr %.44, align 8
  %.46 = load ptr, ptr %f, align 8
  %.47 = call i64 @fdl_index(ptr %.46, i64 %.45, ptr @.const.1ecce5febfb64f3c, i64 1, i32 0)
  %.48 = trunc i64 %.47 to i32
  %.49 = icmp sgt i32 %.48, 0
  %.50 = zext i1 %.49 to i32
  call void @fdl_write_logical(ptr %.1, i32 %.50, i32 4)
  %.52 = call i32 @fdl_write_end(ptr %.1, ptr null, i64 0)
  %.53 = call ptr @fdl_write_unit(ptr @.const.179830f2655070aa, i64 6, ptr null, i64 0, i32 0)
  %.54 = getelementptr inbounds i8, ptr %f, i64 8
  %.55 = load i64, ptr %.54, align 8
  %.56 = load ptr, ptr %f, align 8
  call void @fdl_write_character(ptr %.53, ptr %.56, i64 %.55)
  %.58 = call i64 @fdl_len_trim(ptr %line, i64 20)
  call void @fdl_write_character(ptr %.53, ptr %line, i64 %.58)
  %.60 = fpext float 1.0 to double
  %.61 = fpext float 2.0 to double
  call void @fdl_write_complex(ptr %.53, double %.60, double %.61, i32 4)
  %.63 = call i32 @fdl_write_end(ptr %.53, ptr null, i64 0)
  br label %return.1
return.1:
  ret void
}

define void @_FMfieldsPdescribe_vector(ptr %v) nounwind {
entry:
  %.0 = load ptr, ptr %v, align 8
  %.4 = getelementptr inbounds i8, ptr %v, i64 18
  %.5 = load i16, ptr %.4, align 2
  %.6 = sext i16 %.5 to i64
  %.8 = icmp sgt i64 %.6, 0
  %.9 = select i1 %.8, i64 %.6, i64 0
  %.10 = getelementptr inbounds i8, ptr %v, i64 12
  %.11 = load i32, ptr %.10, align 4
  %.12 = sext i32 %.11 to i64
  %.13 = call ptr @fdl_write_unit(ptr @.const.80c3d47022434731, i64 6, ptr @.const.780d0a3c5f640b24, i64 7, i32 0)
  call void @fdl_write_mode(ptr %.13, ptr @.const.f1a57e8a8ff75c04, ptr @.const.004265ede3f6d885, i64 5)
  br label %loop.2
loop.2:
  %.17 = phi i64 [ 0, %entry ], [ %.26, %body.3 ]
  %.18 = icmp slt i64 %.17, %.9
  br i1 %.18, label %body.3, label %done.4
body.3:
  %.21 = mul nsw i64 %.17, %.12
  %.22 = getelementptr inbounds i8, ptr %.0, i64 %.21
  %.23 = load i32, ptr %.22, align 4
  %.24 = sext i32 %.23 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.24, i32 4)
  %.26 = add nsw i64 %.17, 1
  br label %loop.2
done.4:
  %.29 = load ptr, ptr @_FMfieldsVcounts, align 8
  %.32 = load i16, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 18), align 2
  %.33 = sext i16 %.32 to i64
  %.35 = icmp sgt i64 %.33, 0
  %.36 = select i1 %.35, i64 %.33, i64 0
  %.37 = load i32, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 12), align 4
  %.38 = sext i32 %.37 to i64
  br label %loop.5
loop.5:
  %.41 = phi i64 [ 0, %done.4 ], [ %.50, %body.6 ]
  %.42 = icmp slt i64 %.41, %.36
  br i1 %.42, label %body.6, label %done.7
body.6:
  %.45 = mul nsw i64 %.41, %.38
  %.46 = getelementptr inbounds i8, ptr %.29, i64 %.45
  %.47 = load i32, ptr %.46, align 4
  %.48 = sext i32 %.47 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.48, i32 4)
  %.50 = add nsw i64 %.41, 1
  br label %loop.5
done.7:
  %.53 = call i32 @fdl_write_end(ptr %.13, ptr null, i64 0)
  br label %return.1
return.1:
  ret void
}

define void @_FMfieldsPapply(ptr %f) nounwind {
entry:
  %frame = alloca [8 x i8], align 8
  store ptr %f, ptr %frame, align 8
  %.2 = call ptr @fdl_trampoline_acquire(ptr @.const.f21d34c64c7d3f33)
  call void @llvm.init.trampoline(ptr %.2, ptr @_FMfieldsPapply.shifted.internal, ptr %frame)
  %.4 = call ptr @llvm.adjust.trampoline(ptr %.2)
  call void @_FMfieldsPrepeat(ptr %.4)
  call void @fdl_trampoline_release(ptr %.2)
  br label %return.1
return.1:
  ret void
}

define internal i32 @_FMfieldsPapply.shifted.internal(ptr %n, ptr nest %host.frame) nounwind {
entry:
  %shifted = alloca i32, align 4
  %.1 = load ptr, ptr %host.frame, align 8
  %.2 = call i32 %.1(ptr %n)
  %.3 = add nsw i32 %.2, 1
  store i32 %.3, ptr %shifted, align 4
  br label %return.1
return.1:
  %.7 = load i32, ptr %shifted, align 4
  ret i32 %.7
}

define void @_FMfieldsPrepeat(ptr %f) nounwind {
entry:
  %.25 = alloca [12 x i8], align 16
  %next = alloca ptr, align 8
  %i.4 = alloca i32, align 4
  %.11 = call ptr @fdl_try_allocate(i64 12)
  %.12 = icmp ne ptr %.11, null
  br i1 %.12, label %end.3, label %then.2
then.2:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.66a322edcf58c846, ptr @.const.2e7c37f3e81da860, i64 12)
  unreachable
end.3:
  store i8 1, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 10), align 1
  store i16 1, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 16), align 2
  store i16 3, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 18), align 2
  store i32 4, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 12), align 4
  store ptr %.11, ptr @_FMfieldsVcounts, align 8
  store i16 4, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 8), align 2
  store ptr %.25, ptr %next, align 8
  br label %do.5
do.5:
  %.31 = phi i64 [ 3, %end.3 ], [ %.42, %do.body.6 ]
  %i.value = phi i32 [ 1, %end.3 ], [ %.43, %do.body.6 ]
  %.33 = icmp sgt i64 %.31, 0
  br i1 %.33, label %do.body.6, label %do.end.7
do.body.6:
  store i32 %i.value, ptr %i.4, align 4
  %.37 = call i32 %f(ptr %i.4)
  %.38 = load ptr, ptr %next, align 8
  %.39 = getelementptr inbounds i8, ptr %.38, i64 4
  store ptr %.39, ptr %next, align 8
  store i32 %.37, ptr %.38, align 4
  %.42 = sub nsw i64 %.31, 1
  %.43 = add nsw i32 %i.value, 1
  br label %do.5
do.end.7:
  store i32 4, ptr %i.4, align 4
  %.47 = load ptr, ptr @_FMfieldsVcounts, align 8
  %.55 = load i32, ptr getelementptr (i8, ptr @_FMfieldsVcounts, i64 12), align 4
  %.56 = sext i32 %.55 to i64
  br label %loop.8
loop.8:
  %.59 = phi i64 [ 0, %do.end.7 ], [ %.69, %body.9 ]
  %.60 = icmp slt i64 %.59, 3
  br i1 %.60, label %body.9, label %done.10
body.9:
  %.63 = mul nsw i64 %.59, %.56
  %.64 = getelementptr inbounds i8, ptr %.47, i64 %.63
  %.65 = mul nsw i64 %.59, 4
  %.66 = getelementptr inbounds i8, ptr %.25, i64 %.65
  %.67 = load i32, ptr %.66, align 4
  store i32 %.67, ptr %.64, align 4
  %.69 = add nsw i64 %.59, 1
  br label %loop.8
done.10:
  br label %return.1
return.1:
  ret void
}

@.const.e225b8dba36c62d4 = private unnamed_addr constant [14 x i8] c"fields.f90:19\00", align 1
@.const.e58103b409189e25 = private unnamed_addr constant [68 x i8] c"a temporary is too large: there is no memory for %lld bytes or more\00", align 1
@.const.815aad4e2bbfd4a9 = private unnamed_addr constant [63 x i8] c"'name' is too large: there is no memory for %lld bytes or more\00", align 1
@.const.bec65957b0518cb3 = private unnamed_addr constant [14 x i8] c"fields.f90:20\00", align 1
@.const.a56678a203c9cc8e = private unnamed_addr constant [30 x i8] c"'values' is already allocated\00", align 1
@.const.a1d4fd4c6f1c8d40 = private unnamed_addr constant [65 x i8] c"'values' is too large: there is no memory for %lld bytes or more\00", align 1
@.const.b988318dc352a8f8 = private unnamed_addr constant [10 x i8] c"(f6.1, l2)", align 1
@.const.653c2fa0d3368310 = private unnamed_addr constant [14 x i8] c"fields.f90:27\00", align 1
@.const.1ecce5febfb64f3c = private unnamed_addr constant [1 x i8] c"a", align 1
@.const.179830f2655070aa = private unnamed_addr constant [14 x i8] c"fields.f90:28\00", align 1
@.const.780d0a3c5f640b24 = private unnamed_addr constant [7 x i8] c"(*(i3))", align 1
@.const.80c3d47022434731 = private unnamed_addr constant [14 x i8] c"fields.f90:33\00", align 1
@.const.004265ede3f6d885 = private unnamed_addr constant [5 x i8] c"comma", align 1
@.const.f1a57e8a8ff75c04 = private unnamed_addr constant [8 x i8] c"decimal\00", align 1
@.const.f21d34c64c7d3f33 = private unnamed_addr constant [14 x i8] c"fields.f90:42\00", align 1
@.const.66a322edcf58c846 = private unnamed_addr constant [14 x i8] c"fields.f90:53\00", align 1
@.const.2e7c37f3e81da860 = private unnamed_addr constant [65 x i8] c"'counts' is too large: there is no memory for %lld bytes or more\00", align 1

declare void @llvm.memset.p0.i64(ptr, i8, i64, i1) nounwind
declare noalias ptr @fdl_try_allocate(i64) nounwind
declare void @fdl_fail(ptr, ptr, ...) cold noreturn nounwind
declare void @fdl_adjustl(ptr, ptr, i64) nounwind
declare i64 @fdl_len_trim(ptr, i64) nounwind
declare void @llvm.memmove.p0.p0.i64(ptr, ptr, i64, i1) nounwind
declare void @free(ptr) nounwind
declare ptr @fdl_write_internal(ptr, ptr, i64, i64, ptr, i64, i32) nounwind
declare void @fdl_write_real(ptr, double, i32) nounwind
declare i64 @fdl_index(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_logical(ptr, i32, i32) nounwind
declare i32 @fdl_write_end(ptr, ptr, i64) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_character(ptr, ptr, i64) nounwind
declare void @fdl_write_complex(ptr, double, double, i32) nounwind
declare void @fdl_write_mode(ptr, ptr, ptr, i64) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare ptr @fdl_trampoline_acquire(ptr) nounwind
declare void @llvm.init.trampoline(ptr, ptr, ptr) nounwind
declare ptr @llvm.adjust.trampoline(ptr) nounwind
declare void @fdl_trampoline_release(ptr) nounwind
